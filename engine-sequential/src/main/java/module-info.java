/** Sunder's reference engine. */
module dev.sunder.sequential {
    requires transitive dev.sunder.api;
    requires com.google.common;

    exports dev.sunder.sequential;
}
