package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.WarmUp;
import dev.sunder.forkjoin.kernel.integer.TransformKernel;

/** Picks the scalar kernel until the {@link WarmUp} is over. Both kernels are exact, so no result depends on this. */
final class KernelChooser {
    /** The residues that the scalar kernel convolves in a quarter of the second that compiling the other takes. */
    private static final long SCALAR_ALLOWANCE = 1 << 23;

    private static final WarmUp WARM_UP = new WarmUp();

    private KernelChooser() {}

    static TransformKernel kernelFor(long residues) {
        boolean isWarm = WARM_UP.endsWith(residues, SCALAR_ALLOWANCE) || WARM_UP.isOver(SCALAR_ALLOWANCE);
        return isWarm ? TransformKernel.fastest() : TransformKernel.SCALAR;
    }
}
