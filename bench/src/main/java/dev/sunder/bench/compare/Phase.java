package dev.sunder.bench.compare;

/** When in a JVM's life a time was taken. */
enum Phase {
    /** The very first call, which includes creating the engine, loading classes and interpreting. */
    FIRST("First call"),
    /** The median call once the JIT compiler is quiet. */
    WARM("Warm");

    final String label;

    Phase(String label) {
        this.label = label;
    }
}
