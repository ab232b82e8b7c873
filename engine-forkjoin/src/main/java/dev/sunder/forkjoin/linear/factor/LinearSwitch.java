package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.LinearKernel;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.warmup.Exercise;
import dev.sunder.forkjoin.warmup.KernelSwitch;
import java.util.List;

/** Holds the kernel of the unblocked factorizations and the row exchanges. Products have their own. */
public final class LinearSwitch extends KernelSwitch<LinearKernel> {
    public static final LinearSwitch INSTANCE = new LinearSwitch();

    /** Beyond this order, the share of a factorization that is not in products grows only as the square. */
    private static final int LARGEST_CUBIC_ORDER = 64;

    private static final int CUBED_ORDER_PER_NANO = 8;

    private LinearSwitch() {
        super("factorizations", LinearKernel.PORTABLE);
    }

    /** Counts a factorization towards a rehearsal of the vector kernel. */
    public static void countUse(Scheduler scheduler, int order) {
        var unused = INSTANCE.use(
                scheduler, (long) order * order * Math.min(order + 32, LARGEST_CUBIC_ORDER) / CUBED_ORDER_PER_NANO);
    }

    @Override
    protected LinearKernel vectorKernel() {
        return LinearKernel.vector();
    }

    @Override
    protected List<Exercise<LinearKernel>> exercises() {
        return LinearExercises.all();
    }
}
