/** Sunder's contracts and value types. */
module dev.sunder.api {
    requires transitive org.jspecify;

    exports dev.sunder.api;
}
