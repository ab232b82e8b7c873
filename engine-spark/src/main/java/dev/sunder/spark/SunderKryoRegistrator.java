package dev.sunder.spark;

import com.esotericsoftware.kryo.Kryo;
import org.apache.spark.mllib.linalg.distributed.IndexedRow;
import org.apache.spark.mllib.linalg.distributed.MatrixEntry;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * For {@code spark.kryo.registrator}, in an application that sets {@code spark.kryo.registrationRequired}.
 *
 * <p>{@link SparkEngine} gives Kryo only byte arrays and MLlib's blocks, which Spark registers itself, so a task's own
 * classes need no registration. This adds what Spark leaves out: the entries and rows from which a {@code BlockMatrix}
 * is built, and into which a product is converted.
 *
 * @since 0.2.0
 */
public final class SunderKryoRegistrator implements KryoRegistrator {
    /** Spark calls this, given the name of the class. */
    public SunderKryoRegistrator() {}

    @Override
    public void registerClasses(Kryo kryo) {
        kryo.register(MatrixEntry.class);
        kryo.register(MatrixEntry[].class);
        kryo.register(IndexedRow.class);
        kryo.register(IndexedRow[].class);
    }
}
