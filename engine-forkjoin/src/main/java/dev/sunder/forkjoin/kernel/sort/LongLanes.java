package dev.sunder.forkjoin.kernel.sort;

import dev.sunder.forkjoin.kernel.Platform;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntFunction;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

// Twin: Long=Int long=int <Long>=<Integer>
/** The shape of a vector of keys on this machine, and the permutations of its lanes that the networks use. */
final class LongLanes {
    static final VectorSpecies<Long> KEYS = VectorSpecies.of(long.class, VectorShape.forBitSize(Platform.vectorBits()));
    static final int LANES = KEYS.length();
    static final int LANE_BITS = Integer.numberOfTrailingZeros(LANES);

    /** For each bit of a lane's number: takes the lane whose number differs in that bit. */
    static final VectorShuffle<Long>[] PARTNER = forEachBit(bit -> flipping(1 << bit));

    /** For each bit: takes the lane whose number differs in that bit and all lower ones. */
    static final VectorShuffle<Long>[] MIRROR = forEachBit(bit -> flipping((2 << bit) - 1));

    /** For each bit: the lanes whose number has it set. */
    static final VectorMask<Long>[] UPPER = forEachBit(LongLanes::lanesWith);

    static final VectorShuffle<Long> REVERSE = flipping(LANES - 1);
    static final VectorMask<Long> ODD = lanesWith(0);

    /** Doubles each lane of the front half. A blend of two such vectors by {@link #ODD} interleaves them. */
    static final VectorShuffle<Long> FRONT = VectorShuffle.fromOp(KEYS, lane -> lane / 2);

    /** Doubles each lane of the back half. */
    static final VectorShuffle<Long> BACK = VectorShuffle.fromOp(KEYS, lane -> (LANES + lane) / 2);

    private LongLanes() {}

    private static VectorShuffle<Long> flipping(int bits) {
        return VectorShuffle.fromOp(KEYS, lane -> lane ^ bits);
    }

    private static VectorMask<Long> lanesWith(int bit) {
        boolean[] lanes = new boolean[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = (lane >> bit & 1) == 1;
        }
        return VectorMask.fromValues(KEYS, lanes);
    }

    @SuppressWarnings("unchecked") // All the values have one class.
    private static <T> T[] forEachBit(IntFunction<T> value) {
        T[] values = (T[]) Array.newInstance(value.apply(0).getClass(), LANE_BITS);
        Arrays.setAll(values, value);
        return values;
    }
}
