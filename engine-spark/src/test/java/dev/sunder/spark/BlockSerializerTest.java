package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.SparseMatrix;
import org.apache.spark.serializer.SerializationStream;
import org.junit.jupiter.api.Test;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

class BlockSerializerTest {
    private static final List<PlacedBlock> BLOCKS = List.of(
            new PlacedBlock(1, 2, DenseMatrix.randn(100, 91, new Random(1))),
            new PlacedBlock(3, 4, null),
            new PlacedBlock(
                    5, 6, SparseMatrix.sprandn(200, 150, 0.3, new Random(2)).transpose()),
            new PlacedBlock(7, 8, DenseMatrix.zeros(0, 3)),
            new PlacedBlock(9, 0, DenseMatrix.randn(64, 64, new Random(3)).transpose()));

    @Test
    void everyKindOfBlockComesBackEqual() {
        assertThat(read(written())).isEqualTo(BLOCKS);
    }

    @Test
    void aStreamThatEndsWithinABlockIsAnErrorAndNotAMissingBlock() {
        byte[] bytes = written();
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 1)))
                .isExactlyInstanceOf(IOException.class)
                .hasMessageContaining("ends within a block");
    }

    private static byte[] written() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (SerializationStream out = new BlockSerializer().newInstance().serializeStream(bytes)) {
            BLOCKS.forEach(block -> out.writeKey(0, ClassTag.Any()).writeValue(block, ClassTag.Any()));
        }
        return bytes.toByteArray();
    }

    private static List<Object> read(byte[] bytes) {
        var records = new BlockSerializer()
                .newInstance()
                .deserializeStream(new ByteArrayInputStream(bytes))
                .asKeyValueIterator();
        return ImmutableList.copyOf(CollectionConverters.asJava(records)).stream()
                .map(Tuple2::_2)
                .toList();
    }
}
