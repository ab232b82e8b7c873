package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.TransformKernel;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a short program on the scalar kernel. Vector code is very slow until C2 has compiled it, which costs about a
 * second, once. So a JVM switches when it has been asked for enough work to suggest that the second will be repaid. Both
 * kernels are exact, so no result depends on this.
 */
final class WarmUp {
    /** The residues that the scalar kernel convolves in a quarter of that second. */
    private static final long SCALAR_ALLOWANCE = 1 << 23;

    private static final AtomicLong REQUESTED = new AtomicLong();

    private WarmUp() {}

    static TransformKernel kernelFor(long residues) {
        boolean early = REQUESTED.get() < SCALAR_ALLOWANCE && REQUESTED.addAndGet(residues) < SCALAR_ALLOWANCE;
        return early ? TransformKernel.SCALAR : TransformKernel.fastest();
    }
}
