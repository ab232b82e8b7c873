package dev.sunder.bench.compare;

import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;

/** A piece of the report, and the jobs that it covers. */
record Part(Kind kind, List<Job> jobs) {
    enum Kind {
        /** The CPU, the JDK and the thread count. */
        MACHINE,
        /** A narrow table with a row for each job. */
        HEADLINES,
        /** The same with Sunder's first call, and with its times without the flag. */
        SUMMARY,
        /** Every size at which a warm peer is faster. */
        LOSSES,
        /** Each job's own table and chart. */
        DETAILS
    }

    /** Reads a kind and then names of jobs, such as {@code "details multiply"}. No name means every job. */
    static Part parse(String text) {
        List<String> words = Splitter.on(' ').splitToList(text);
        Kind kind = Enums.getIfPresent(Kind.class, words.get(0).toUpperCase(Locale.ROOT))
                .toJavaUtil()
                .orElseThrow(() -> new IllegalArgumentException("the report has no part '" + words.get(0) + "'"));
        return new Part(kind, Job.select(words.subList(1, words.size())));
    }
}
