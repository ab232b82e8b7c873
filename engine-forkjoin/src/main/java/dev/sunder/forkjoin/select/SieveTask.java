package dev.sunder.forkjoin.select;

import dev.sunder.api.Sorting;
import dev.sunder.forkjoin.kernel.sort.SortKernel;
import dev.sunder.forkjoin.kernel.sort.Tally;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.sort.Job;
import dev.sunder.forkjoin.sort.Pieces;
import dev.sunder.forkjoin.sort.SortChooser;
import dev.sunder.forkjoin.sort.Workspace;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws and sorts a sample, and then reads the array once, without changing it. For each bracket it counts the elements
 * below and on the bounds, and copies out only those strictly inside. So a value with many copies costs nothing extra.
 */
final class SieveTask<A> extends Task<List<SieveTask.Catch<A>>> {
    private static final int CHUNKS_PER_PIECE = 4;

    /** Each draw misses the cache, so this many take some microseconds. */
    private static final int DRAWS_PER_PIECE = 1024;

    private final Job<A> job;
    private final Sample sample;
    private final List<Bracket> brackets;
    private final RangeBody inspector;

    /** What one bracket caught. Its indices refer to {@code bounds}. */
    record Catch<A>(Bracket bracket, A bounds, Tally tally, A inside) {}

    /** The inspector is shown each chunk while it is in the cache. */
    SieveTask(Job<A> job, Sample sample, List<Bracket> brackets, RangeBody inspector) {
        this.job = job;
        this.sample = sample;
        this.brackets = brackets;
        this.inspector = inspector;
    }

    @Override
    protected long size() {
        return sample.length();
    }

    @Override
    protected List<Catch<A>> solve() {
        A bounds = job.allocate(sample.size());
        forRange(0, sample.size(), DRAWS_PER_PIECE, (from, to) -> {
            for (int i = from; i < to; i++) {
                job.kernel().move(job.array(), sample.index(i), bounds, i);
            }
        });
        SortChooser.sort(Sorting.Algorithm.QUICKSORT, job.on(bounds), 0, sample.size());

        List<Catch<A>> small = new ArrayList<>();
        Pieces.map(0, sample.length(), CHUNKS_PER_PIECE * job.chunkLength(), (from, to) -> sift(from, to, bounds))
                .forEach(small::addAll);
        List<Catch<A>> catches = new ArrayList<>();
        for (int index = 0; index < brackets.size(); index++) {
            catches.add(join(small, index));
        }
        return catches;
    }

    /** Returns a catch for each bracket, for one chunk after another. */
    private List<Catch<A>> sift(int from, int to, A bounds) {
        SortKernel<A> kernel = job.kernel().fresh();
        List<Catch<A>> catches = new ArrayList<>();
        try (Workspace workspace = new Workspace()) {
            A out = kernel.borrow(workspace, job.chunkLength());
            for (int start = from, end; start < to; start = end) {
                end = start + Math.min(job.chunkLength(), to - start);
                for (Bracket bracket : brackets) {
                    Tally tally = kernel.sift(job.array(), start, end, bounds, bracket.low(), bracket.high(), out);
                    catches.add(new Catch<>(bracket, bounds, tally, job.copyOfRange(out, 0, tally.inside())));
                }
                inspector.run(start, end);
            }
        }
        return catches;
    }

    private Catch<A> join(List<Catch<A>> small, int index) {
        Tally total = Tally.ZERO;
        for (int i = index; i < small.size(); i += brackets.size()) {
            total = total.plus(small.get(i).tally);
        }
        A inside = job.allocate(total.inside());
        for (int i = index, at = 0; i < small.size(); i += brackets.size()) {
            Catch<A> part = small.get(i);
            System.arraycopy(part.inside, 0, inside, at, part.tally.inside());
            at += part.tally.inside();
        }
        return new Catch<>(brackets.get(index), small.get(index).bounds, total, inside);
    }
}
