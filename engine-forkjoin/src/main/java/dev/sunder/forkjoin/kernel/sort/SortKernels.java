package dev.sunder.forkjoin.kernel.sort;

import dev.sunder.forkjoin.kernel.Platform;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Makes the fastest kernel for each type of element. */
public final class SortKernels {
    /** A network on two lanes is slower than scalar code. */
    private static final int MIN_LANES = 4;

    private static final boolean VECTORS_32 = Platform.vectorBits() / Integer.SIZE >= MIN_LANES;
    private static final boolean VECTORS_64 = Platform.vectorBits() / Long.SIZE >= MIN_LANES;

    private SortKernels() {}

    public static PrimitiveKernel<int[]> ints() {
        return VECTORS_32 ? IntVectorKernel.create() : new IntKernel();
    }

    public static PrimitiveKernel<long[]> longs() {
        return VECTORS_64 ? LongVectorKernel.create() : new LongKernel();
    }

    public static PrimitiveKernel<float[]> floats() {
        return VECTORS_32 ? FloatVectorKernel.create() : new FloatKernel();
    }

    public static PrimitiveKernel<double[]> doubles() {
        return VECTORS_64 ? DoubleVectorKernel.create() : new DoubleKernel();
    }

    /** The kernel runs {@code poll} every few comparisons, so that a slow comparator does not delay a cancellation. */
    public static <T extends @Nullable Object> SortKernel<T[]> objects(Comparator<? super T> order, Runnable poll) {
        return new ObjectKernel<T>(order, poll);
    }
}
