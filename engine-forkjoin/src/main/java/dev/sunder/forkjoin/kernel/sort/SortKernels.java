package dev.sunder.forkjoin.kernel.sort;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.WarmUp;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fastest kernel for each type of element, for a call on {@code length} elements.
 *
 * <p>A program that sorts once should never wait for C2. So the scalar kernel serves until <em>earlier</em> calls have
 * brought {@code warmUp} elements of the type. Only the arrangement that a partition leaves depends on the kernel.
 */
public final class SortKernels {
    /** A network on two lanes is slower than scalar code. */
    private static final int MIN_LANES = 4;

    /** A single call that is this many times the warm-up pays for the compilation by itself. */
    private static final int SUFFICIENT_CALL = 128;

    private static final WarmUp INTS = new WarmUp();
    private static final WarmUp LONGS = new WarmUp();
    private static final WarmUp FLOATS = new WarmUp();
    private static final WarmUp DOUBLES = new WarmUp();

    private SortKernels() {}

    public static PrimitiveKernel<int[]> ints(int length, int warmUp) {
        return usesVectors(INTS, Integer.SIZE, length, warmUp) ? IntVectorKernel.create() : new IntKernel();
    }

    public static PrimitiveKernel<long[]> longs(int length, int warmUp) {
        return usesVectors(LONGS, Long.SIZE, length, warmUp) ? LongVectorKernel.create() : new LongKernel();
    }

    public static PrimitiveKernel<float[]> floats(int length, int warmUp) {
        return usesVectors(FLOATS, Integer.SIZE, length, warmUp) ? FloatVectorKernel.create() : new FloatKernel();
    }

    public static PrimitiveKernel<double[]> doubles(int length, int warmUp) {
        return usesVectors(DOUBLES, Long.SIZE, length, warmUp) ? DoubleVectorKernel.create() : new DoubleKernel();
    }

    /** The kernel runs {@code poll} every few comparisons, so that a slow comparator does not delay a cancellation. */
    public static <T extends @Nullable Object> SortKernel<T[]> objects(Comparator<? super T> order, Runnable poll) {
        return new ObjectKernel<T>(order, poll);
    }

    private static boolean usesVectors(WarmUp type, int bits, int length, int warmUp) {
        boolean repays = type.isOver(warmUp) || (type.endsWith(length, warmUp) && length / SUFFICIENT_CALL >= warmUp);
        return repays && Platform.vectorBits() >= MIN_LANES * bits;
    }
}
