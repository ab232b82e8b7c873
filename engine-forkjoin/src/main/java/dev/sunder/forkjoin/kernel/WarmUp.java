package dev.sunder.forkjoin.kernel;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a short program on scalar kernels. Until C2 has compiled them, which takes it a second or two, vector loops are
 * some fifty times slower than scalar ones. So a family of kernels counts its work, and changes over once that reaches
 * an allowance which suggests that compiling will be repaid. The count is the JVM's, as compiled code is.
 */
public final class WarmUp {
    private final AtomicLong work = new AtomicLong();

    public boolean isOver(long allowance) {
        return work.get() >= allowance;
    }

    /** Counts more work, and tells whether that ends the warm-up. After its end, nothing is written. */
    public boolean endsWith(long more, long allowance) {
        return !isOver(allowance) && work.addAndGet(more) >= allowance;
    }
}
