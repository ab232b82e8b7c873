package dev.sunder.spark;

import static java.util.Objects.requireNonNull;

import org.apache.spark.mllib.linalg.Matrix;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A block and its position in its matrix's grid. In a directory, only the position is given. */
record PlacedBlock(int row, int column, @Nullable Matrix contents) {
    /** MLlib keys a block by a pair of Scala ints, which Java sees as Objects. */
    static PlacedBlock of(Tuple2<Tuple2<Object, Object>, Matrix> block) {
        return new PlacedBlock((Integer) block._1()._1(), (Integer) block._1()._2(), block._2());
    }

    Matrix matrix() {
        return requireNonNull(contents);
    }

    PlacedBlock positionOnly() {
        return new PlacedBlock(row, column, null);
    }

    Tuple2<Tuple2<Object, Object>, Matrix> toMllib() {
        return new Tuple2<>(new Tuple2<>(row, column), matrix());
    }
}
