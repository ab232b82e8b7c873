package dev.sunder.spark;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.HashPartitioner;
import org.apache.spark.NarrowDependency;
import org.apache.spark.Partition;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import scala.Tuple2;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * Shuffles blocks, and runs tasks that choose which of the shuffle's partitions to read, and in what order. Spark's own
 * operations give a task one partition, which it must gather or sort whole if order matters, and so need a copy of a
 * block for each task that uses it.
 */
final class ShuffleReadingRdd<K, V> extends RDD<Tuple2<K, V>> {
    private static final long serialVersionUID = 1;

    interface Body<K, V> extends Serializable {
        Iterator<Tuple2<K, V>> run(int task, ShuffleInput input);
    }

    private record TaskIndex(int index) implements Partition {}

    /** Spark asks for a task's parent partitions only to place it. It reads from all over, so any place will do. */
    private static final class AnyPartitions<T> extends NarrowDependency<T> {
        private static final long serialVersionUID = 1;

        AnyPartitions(RDD<T> parent) {
            super(parent);
        }

        @Override
        public Seq<Object> getParents(int task) {
            return seqOf(List.of());
        }
    }

    private final int tasks;
    private final Body<K, V> body;

    /** Each block is keyed by the number of its partition. */
    ShuffleReadingRdd(RDD<Tuple2<Integer, PlacedBlock>> blocks, int partitions, int tasks, Body<K, V> body) {
        // MLlib's operations on the result make arrays of its class tag's type, so that must be the true one.
        super(blocks.context(), dependencyOn(shuffle(blocks, partitions)), ClassTag.apply(Tuple2.class));
        this.tasks = tasks;
        this.body = body;
    }

    @Override
    public Partition[] getPartitions() {
        return IntStream.range(0, tasks).mapToObj(TaskIndex::new).toArray(Partition[]::new);
    }

    @Override
    public scala.collection.Iterator<Tuple2<K, V>> compute(Partition task, TaskContext context) {
        RDD<Tuple2<Integer, PlacedBlock>> shuffled = firstParent(ClassTag.apply(Tuple2.class));
        ShuffleInput input = partition -> Iterators.transform(
                CollectionConverters.asJava(shuffled.iterator(shuffled.partitions()[partition], context)), Tuple2::_2);
        return CollectionConverters.asScala(body.run(task.index(), input));
    }

    private static RDD<Tuple2<Integer, PlacedBlock>> shuffle(RDD<Tuple2<Integer, PlacedBlock>> blocks, int partitions) {
        ClassTag<PlacedBlock> tag = ClassTag.apply(PlacedBlock.class);
        return new ShuffledRDD<>(
                        blocks, new HashPartitioner(partitions), ClassTag.<Integer>apply(Integer.class), tag, tag)
                .setSerializer(new BlockSerializer());
    }

    private static Seq<Dependency<?>> dependencyOn(RDD<?> parent) {
        return seqOf(List.of(new AnyPartitions<>(parent)));
    }

    private static <T> Seq<T> seqOf(List<T> elements) {
        return CollectionConverters.asScala(elements).toList();
    }
}
