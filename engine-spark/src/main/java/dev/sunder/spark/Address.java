package dev.sunder.spark;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import org.apache.spark.Partitioner;
import org.jspecify.annotations.Nullable;

/**
 * The shuffle key of a block: the partition that it goes to, and its turn there. Spark delivers a partition's blocks
 * sorted by turn, whatever order they arrive in. Not a record, since Kryo cannot serialize those.
 */
final class Address implements Serializable, Comparable<Address> {
    private static final long serialVersionUID = 1;

    private static final Comparator<Address> TURNS = Comparator.<Address>comparingInt(address -> address.partition)
            .thenComparingInt(address -> address.step)
            .thenComparing(address -> address.right)
            .thenComparingInt(address -> address.index);

    final int partition;

    /** The position along the shared dimension. */
    final int step;

    /** Whether the block is of the right factor. Within a step, those of the left one come first. */
    final boolean right;

    /** The block's row if it is of the left factor, or its column if of the right. */
    final int index;

    Address(int partition, int step, boolean right, int index) {
        this.partition = partition;
        this.step = step;
        this.right = right;
        this.index = index;
    }

    static Partitioner partitioner(int partitions) {
        return new Partitioner() {
            private static final long serialVersionUID = 1;

            @Override
            public int numPartitions() {
                return partitions;
            }

            @Override
            public int getPartition(Object key) {
                return ((Address) key).partition;
            }
        };
    }

    @Override
    public int compareTo(Address other) {
        return TURNS.compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address address && compareTo(address) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(partition, step, right, index);
    }
}
