package dev.sunder.forkjoin.kernel.sort;

import dev.sunder.forkjoin.kernel.Platform;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

// Twin: Long=Int long=int <Long>=<Integer>
/** The shape of a vector of keys on this machine, and the permutations of its lanes that the networks use. */
final class LongLanes {
    static final VectorSpecies<Long> KEYS = VectorSpecies.of(long.class, VectorShape.forBitSize(Platform.vectorBits()));
    static final int LANES = KEYS.length();

    // PARTNER_n takes the lane whose number differs in the bit n. MIRROR_n reverses each group of 2n lanes. UPPER_n
    // selects the lanes whose number has the bit n. They are not arrays because C2 must see them as constants.
    static final VectorShuffle<Long> PARTNER_1 = flipping(1);
    static final VectorShuffle<Long> PARTNER_2 = flipping(2);
    static final VectorShuffle<Long> PARTNER_4 = flipping(4);
    static final VectorShuffle<Long> PARTNER_8 = flipping(8);
    static final VectorShuffle<Long> MIRROR_1 = flipping(1);
    static final VectorShuffle<Long> MIRROR_2 = flipping(3);
    static final VectorShuffle<Long> MIRROR_4 = flipping(7);
    static final VectorShuffle<Long> MIRROR_8 = flipping(15);
    static final VectorMask<Long> UPPER_1 = lanesWith(1);
    static final VectorMask<Long> UPPER_2 = lanesWith(2);
    static final VectorMask<Long> UPPER_4 = lanesWith(4);
    static final VectorMask<Long> UPPER_8 = lanesWith(8);

    static final VectorShuffle<Long> REVERSE = flipping(LANES - 1);
    static final VectorMask<Long> ODD = UPPER_1;

    /** Doubles each lane of the front half. A blend of two such vectors by {@link #ODD} interleaves them. */
    static final VectorShuffle<Long> FRONT = VectorShuffle.fromOp(KEYS, lane -> lane / 2);

    /** Doubles each lane of the back half. */
    static final VectorShuffle<Long> BACK = VectorShuffle.fromOp(KEYS, lane -> (LANES + lane) / 2);

    private LongLanes() {}

    private static VectorShuffle<Long> flipping(int bits) {
        return VectorShuffle.fromOp(KEYS, lane -> (lane ^ bits) % LANES);
    }

    private static VectorMask<Long> lanesWith(int bit) {
        boolean[] lanes = new boolean[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = (lane & bit) != 0;
        }
        return VectorMask.fromValues(KEYS, lanes);
    }
}
