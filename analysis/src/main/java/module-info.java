/** Recurrences, and reports on a traced run. */
module dev.sunder.analysis {
    requires transitive dev.sunder.api;

    exports dev.sunder.analysis;
}
