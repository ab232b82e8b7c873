package dev.sunder.spark;

import com.google.common.math.LongMath;
import java.io.Serializable;
import java.math.RoundingMode;

/** One dimension of a block matrix: its length, cut into blocks of which the last may be short. */
record BlockedDimension(long length, int perBlock) implements Serializable {
    /** Roughly the objects that surround a block's array. They outweigh the entries of a tiny block. */
    private static final int BLOCK_OVERHEAD_BYTES = 160;

    int blocks() {
        return Math.toIntExact(LongMath.divide(length, perBlock, RoundingMode.CEILING));
    }

    /** The heap that a full, dense block of this dimension by the other takes. */
    double blockBytes(BlockedDimension other) {
        return (double) Double.BYTES * lengthOf(0) * other.lengthOf(0) + BLOCK_OVERHEAD_BYTES;
    }

    /** The length of a block, or 0 if there is no such block. */
    int lengthOf(int block) {
        return block < 0 ? 0 : (int) Math.max(0, Math.min(perBlock, length - (long) block * perBlock));
    }
}
