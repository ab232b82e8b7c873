package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Slices, tiles, passes and the layout of the shuffle. */
class PlanTest {
    private static final long MIB = 1 << 20;

    @Test
    void aWideByTallProductIsSlicedAndASquareOneIsNot() {
        assertThat(shape(1024, 1 << 20, 1024, 1024).slices()).isEqualTo(256);
        assertThat(shape(8192, 8192, 8192, 1024).slices()).isEqualTo(1);
    }

    /** The model in docs/spark.md rests on this plan. */
    @Test
    void order100000FillsAHundredExecutorsInOneWaveOfOnePass() {
        ProductShape shape = shape(100_000, 100_000, 100_000, 1024);
        Tiling tiling = Tiling.choose(shape, new ClusterSize(100, 8));
        assertThat(new long[] {tiling.height(), tiling.width(), tiling.tasks()}).containsExactly(9, 11, 99);
        PassSize pass = PassSize.choose(ShuffleLayout.of(shape), tiling.tileOf(0), 2000 * MIB);
        assertThat(new long[] {pass.height(), pass.width(), (long) pass.bytes() / (8 * MIB)})
                .containsExactly(9, 11, 110);
    }

    @Test
    void aPassHoldsTheThinFactorAndStreamsTheOther() {
        Tile tall = new Tile(new BlockRange(0, 12), new BlockRange(0, 1), 0);
        PassSize pass = PassSize.choose(ShuffleLayout.of(shape(12288, 12288, 8, 1024)), tall, 20 * MIB);
        assertThat(pass.height()).isEqualTo(12);
        assertThat(pass.holdsLeft()).isFalse();
    }

    @Property(tries = 200, seed = "9")
    void tilesCoverTheResultAndPassesKeepToTheirBudget(
            @ForAll @IntRange(min = 1, max = 50_000) int m,
            @ForAll @IntRange(min = 1, max = 5_000_000) int k,
            @ForAll @IntRange(min = 1, max = 50_000) int n,
            @ForAll @IntRange(min = 200, max = 3000) int block,
            @ForAll @IntRange(min = 1, max = 1000) int slots,
            @ForAll @IntRange(min = 1, max = 1000) int budgetMib) {
        ProductShape shape = shape(m, k, n, block);
        Tiling tiling = Tiling.choose(shape, new ClusterSize(slots, 1));
        assertThat(IntStream.range(0, (int) tiling.tasks())
                        .mapToObj(tiling::tileOf)
                        .distinct()
                        .mapToLong(tile ->
                                (long) tile.rows().length() * tile.columns().length())
                        .sum())
                .isEqualTo((long) shape.rows().blocks() * shape.columns().blocks() * shape.slices());
        PassSize pass = PassSize.choose(ShuffleLayout.of(shape), tiling.tileOf(0), budgetMib * MIB);
        if (pass.height() * pass.width() > 1) {
            assertThat(pass.bytes()).isLessThanOrEqualTo((double) (budgetMib * MIB));
        }
    }

    @Property(tries = 200, seed = "10")
    void theShuffleHasABoundedNumberOfPartitionsAndTheLastBlockIsInOne(
            @ForAll @IntRange(min = 1) int m,
            @ForAll @IntRange(min = 1) int k,
            @ForAll @IntRange(min = 1) int n,
            @ForAll @IntRange(min = 1, max = 5000) int block) {
        ProductShape shape = shape(m, k, n, block);
        ShuffleLayout layout = ShuffleLayout.of(shape);
        PlacedBlock last =
                new PlacedBlock(shape.shared().blocks() - 1, shape.columns().blocks() - 1, null);
        FactorLayout right = layout.right();
        assertThat(layout.partitions()).isLessThanOrEqualTo(ShuffleLayout.MAX_PARTITIONS);
        assertThat(right.shard(right.stripOf(last), right.panelOf(last)))
                .isBetween(right.firstPartition(), layout.partitions() - 1);
    }

    private static ProductShape shape(int m, int k, int n, int block) {
        return ProductShape.of(
                new BlockedDimension(m, block), new BlockedDimension(k, block), new BlockedDimension(n, block));
    }
}
