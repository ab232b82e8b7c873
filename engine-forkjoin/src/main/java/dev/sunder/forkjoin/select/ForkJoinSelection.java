package dev.sunder.forkjoin.select;

import static java.util.Objects.requireNonNull;

import dev.sunder.api.Selection;
import dev.sunder.api.SelectionChecks;
import dev.sunder.forkjoin.kernel.sort.SortKernels;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.select.SelectionChooser.End;
import dev.sunder.forkjoin.sort.Job;
import dev.sunder.forkjoin.sort.SortCutoffs;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the arguments of {@link Selection}, and pairs each array with its kernel. */
public final class ForkJoinSelection implements Selection {
    /** The arrangement that a partition leaves depends on the kernel, and must not depend on earlier calls. */
    private static final int NO_WARM_UP = 0;

    private final Scheduler scheduler;
    private final SortCutoffs cutoffs;
    private final Algorithm algorithm;

    public ForkJoinSelection(Scheduler scheduler) {
        this(scheduler, SortCutoffs.DEFAULT);
    }

    public ForkJoinSelection(Scheduler scheduler, SortCutoffs cutoffs) {
        this(scheduler, cutoffs, Algorithm.AUTO);
    }

    private ForkJoinSelection(Scheduler scheduler, SortCutoffs cutoffs, Algorithm algorithm) {
        this.scheduler = scheduler;
        this.cutoffs = cutoffs;
        this.algorithm = algorithm;
    }

    @Override
    public Selection using(Algorithm algorithm) {
        return new ForkJoinSelection(scheduler, cutoffs, requireNonNull(algorithm, "algorithm"));
    }

    @Override
    public int select(int[] a, int rank) {
        return find(job(a), rank)[0];
    }

    @Override
    public long select(long[] a, int rank) {
        return find(job(a), rank)[0];
    }

    @Override
    public float select(float[] a, int rank) {
        return find(job(a), rank)[0];
    }

    @Override
    public double select(double[] a, int rank) {
        return find(job(a), rank)[0];
    }

    @Override
    public <T extends @Nullable Object> T select(T[] a, int rank, Comparator<? super T> order) {
        return find(Job.ofObjects(a, order, cutoffs), rank)[0];
    }

    @Override
    public int partition(int[] a, int rank) {
        return place(new Job<>(a, SortKernels.ints(a.length, NO_WARM_UP), cutoffs), rank)[rank];
    }

    @Override
    public long partition(long[] a, int rank) {
        return place(new Job<>(a, SortKernels.longs(a.length, NO_WARM_UP), cutoffs), rank)[rank];
    }

    @Override
    public float partition(float[] a, int rank) {
        return place(new Job<>(a, SortKernels.floats(a.length, NO_WARM_UP), cutoffs), rank)[rank];
    }

    @Override
    public double partition(double[] a, int rank) {
        return place(new Job<>(a, SortKernels.doubles(a.length, NO_WARM_UP), cutoffs), rank)[rank];
    }

    @Override
    public <T extends @Nullable Object> T partition(T[] a, int rank, Comparator<? super T> order) {
        return place(Job.ofObjects(a, order, cutoffs), rank)[rank];
    }

    @Override
    public double median(int[] a) {
        return medianOf(job(a));
    }

    @Override
    public double median(long[] a) {
        return medianOf(job(a));
    }

    @Override
    public double median(float[] a) {
        return medianOf(job(a));
    }

    @Override
    public double median(double[] a) {
        return medianOf(job(a));
    }

    @Override
    public double[] quantiles(int[] a, double... quantiles) {
        return quantilesOf(job(a), quantiles);
    }

    @Override
    public double[] quantiles(long[] a, double... quantiles) {
        return quantilesOf(job(a), quantiles);
    }

    @Override
    public double[] quantiles(float[] a, double... quantiles) {
        return quantilesOf(job(a), quantiles);
    }

    @Override
    public double[] quantiles(double[] a, double... quantiles) {
        return quantilesOf(job(a), quantiles);
    }

    @Override
    public int[] smallest(int[] a, int k) {
        return extremes(job(a), k, End.SMALLEST);
    }

    @Override
    public long[] smallest(long[] a, int k) {
        return extremes(job(a), k, End.SMALLEST);
    }

    @Override
    public float[] smallest(float[] a, int k) {
        return extremes(job(a), k, End.SMALLEST);
    }

    @Override
    public double[] smallest(double[] a, int k) {
        return extremes(job(a), k, End.SMALLEST);
    }

    @Override
    public <T extends @Nullable Object> T[] smallest(T[] a, int k, Comparator<? super T> order) {
        return extremes(Job.ofObjects(a, order, cutoffs), k, End.SMALLEST);
    }

    @Override
    public int[] largest(int[] a, int k) {
        return extremes(job(a), k, End.LARGEST);
    }

    @Override
    public long[] largest(long[] a, int k) {
        return extremes(job(a), k, End.LARGEST);
    }

    @Override
    public float[] largest(float[] a, int k) {
        return extremes(job(a), k, End.LARGEST);
    }

    @Override
    public double[] largest(double[] a, int k) {
        return extremes(job(a), k, End.LARGEST);
    }

    @Override
    public <T extends @Nullable Object> T[] largest(T[] a, int k, Comparator<? super T> order) {
        return extremes(Job.ofObjects(a, order, cutoffs), k, End.LARGEST);
    }

    private Job<int[]> job(int[] a) {
        return new Job<>(a, SortKernels.ints(a.length, cutoffs.warmUp()), cutoffs);
    }

    private Job<long[]> job(long[] a) {
        return new Job<>(a, SortKernels.longs(a.length, cutoffs.warmUp()), cutoffs);
    }

    private Job<float[]> job(float[] a) {
        return new Job<>(a, SortKernels.floats(a.length, cutoffs.warmUp()), cutoffs);
    }

    private Job<double[]> job(double[] a) {
        return new Job<>(a, SortKernels.doubles(a.length, cutoffs.warmUp()), cutoffs);
    }

    private <A> A find(Job<A> job, int rank) {
        SelectionChecks.checkRank(rank, job.length());
        return call(job, chooser -> chooser.find(new int[] {rank}, (from, to) -> {}));
    }

    private <A> A place(Job<A> job, int rank) {
        SelectionChecks.checkRank(rank, job.length());
        return call(job, chooser -> chooser.place(rank));
    }

    private <A> double medianOf(Job<A> job) {
        SelectionChecks.checkNotEmpty(job.length());
        return call(job, chooser -> Quantiles.median(job, chooser));
    }

    private <A> double[] quantilesOf(Job<A> job, double[] quantiles) {
        SelectionChecks.checkNotEmpty(job.length());
        SelectionChecks.checkQuantiles(quantiles);
        return call(job, chooser -> Quantiles.of(job, chooser, quantiles));
    }

    private <A> A extremes(Job<A> job, int k, End end) {
        SelectionChecks.checkCount(k, job.length());
        return call(job, chooser -> chooser.extremes(k, end));
    }

    private <A, R> R call(Job<A> job, Function<SelectionChooser<A>, R> work) {
        return scheduler.run(new SelectTask<>(job.length(), () -> work.apply(new SelectionChooser<>(algorithm, job))));
    }

    /** The root of a call. */
    private static final class SelectTask<R> extends Task<R> {
        private final int length;
        private final Supplier<R> work;

        SelectTask(int length, Supplier<R> work) {
            this.length = length;
            this.work = work;
        }

        @Override
        protected long size() {
            return length;
        }

        @Override
        protected R solve() {
            return work.get();
        }
    }
}
