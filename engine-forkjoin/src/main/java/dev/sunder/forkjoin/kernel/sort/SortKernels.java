package dev.sunder.forkjoin.kernel.sort;

import dev.sunder.forkjoin.kernel.Platform;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fastest kernel for each type of element, for a call on {@code length} elements.
 *
 * <p>Until C2 has compiled them, which takes it two seconds, the vector loops are fifty times slower than the scalar
 * ones. A program that sorts once, or only a little, would never win that back. So the scalar kernel serves until
 * earlier calls have brought {@code warmUp} elements of the type. Only the arrangement that a partition leaves depends
 * on the kernel.
 */
public final class SortKernels {
    /** A network on two lanes is slower than scalar code. */
    private static final int MIN_LANES = 4;

    private static final boolean VECTORS_32 = Platform.vectorBits() / Integer.SIZE >= MIN_LANES;
    private static final boolean VECTORS_64 = Platform.vectorBits() / Long.SIZE >= MIN_LANES;

    private static final Demand INTS = new Demand();
    private static final Demand LONGS = new Demand();
    private static final Demand FLOATS = new Demand();
    private static final Demand DOUBLES = new Demand();

    /** Counts for the whole JVM, as compiled code is shared. A lost update only delays the change a little. */
    private static final class Demand {
        /** A single call that is this many times the warm-up pays for the compilation by itself. */
        private static final int SUFFICIENT_CALL = 128;

        private long elements;

        boolean admits(int length, int warmUp) {
            if (elements >= warmUp) {
                return true;
            }
            elements += length;
            return length / SUFFICIENT_CALL >= warmUp;
        }
    }

    private SortKernels() {}

    public static PrimitiveKernel<int[]> ints(int length, int warmUp) {
        return VECTORS_32 && INTS.admits(length, warmUp) ? IntVectorKernel.create() : new IntKernel();
    }

    public static PrimitiveKernel<long[]> longs(int length, int warmUp) {
        return VECTORS_64 && LONGS.admits(length, warmUp) ? LongVectorKernel.create() : new LongKernel();
    }

    public static PrimitiveKernel<float[]> floats(int length, int warmUp) {
        return VECTORS_32 && FLOATS.admits(length, warmUp) ? FloatVectorKernel.create() : new FloatKernel();
    }

    public static PrimitiveKernel<double[]> doubles(int length, int warmUp) {
        return VECTORS_64 && DOUBLES.admits(length, warmUp) ? DoubleVectorKernel.create() : new DoubleKernel();
    }

    /** The kernel runs {@code poll} every few comparisons, so that a slow comparator does not delay a cancellation. */
    public static <T extends @Nullable Object> SortKernel<T[]> objects(Comparator<? super T> order, Runnable poll) {
        return new ObjectKernel<T>(order, poll);
    }
}
