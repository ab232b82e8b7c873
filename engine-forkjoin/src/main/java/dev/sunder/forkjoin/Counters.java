package dev.sunder.forkjoin;

/**
 * A snapshot of what an engine has done with the subproblems of its finished calls. Each was either forked or run
 * inline. The pieces of a built-in algorithm's parallel loops count as subproblems.
 */
public final class Counters {
    private final long forked;
    private final long stolen;
    private final long inline;
    private final long scratchBytes;

    Counters(long forked, long stolen, long inline, long scratchBytes) {
        this.forked = forked;
        this.stolen = stolen;
        this.inline = inline;
        this.scratchBytes = scratchBytes;
    }

    /**
     * Counts the subproblems that were offered to other threads.
     *
     * @return their number, stolen or not
     */
    public long forked() {
        return forked;
    }

    /**
     * Counts the forked subproblems that another thread ran.
     *
     * @return their number
     */
    public long stolen() {
        return stolen;
    }

    /**
     * Counts the subproblems that were never offered to other threads.
     *
     * @return their number
     */
    public long inline() {
        return inline;
    }

    /**
     * Returns the size of the idle scratch arrays that the engine keeps for reuse.
     *
     * @return bytes, at most the {@linkplain ForkJoinEngine.Builder#maxScratchBytes bound}
     */
    public long scratchBytes() {
        return scratchBytes;
    }

    @Override
    public String toString() {
        return "forked " + forked + ", stolen " + stolen + ", inline " + inline + ", scratch bytes " + scratchBytes;
    }
}
