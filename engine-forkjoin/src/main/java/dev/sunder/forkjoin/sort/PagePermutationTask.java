package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.kernel.sort.Pages;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;

/**
 * Permutes the pages of an array in place, by rotating each cycle. One cycle usually holds most of the pages, so it is
 * cut into arcs that rotate in parallel. That leaves only the last page of each arc out of place, and those form a
 * shorter cycle. A rotation is never cut short, so a failure loses no page.
 */
final class PagePermutationTask<A> extends Task<A> {
    /** Balances the pages that move twice against the length of a piece of work. */
    private static final int ARC = 64;

    private final Job<A> job;
    private final int origin;
    private final int[] sources;

    /** Page i, counted from the index {@code origin}, is to receive page {@code sources[i]}. It uses up that array. */
    PagePermutationTask(Job<A> job, int origin, int[] sources) {
        this.job = job;
        this.origin = origin;
        this.sources = sources;
    }

    @Override
    protected long size() {
        return (long) sources.length * Pages.LENGTH;
    }

    @Override
    protected A solve() {
        int[] cycles = new int[sources.length];
        int[] starts = new int[sources.length / 2 + 1];
        int count = 0;
        for (int first = 0, end = 0; first < sources.length; first++) {
            if (sources[first] != first) {
                for (int page = first, next; (next = sources[page]) != page; page = next) {
                    sources[page] = page;
                    cycles[end++] = origin + page * Pages.LENGTH;
                }
                starts[++count] = end;
            }
        }
        forEach(count, cycle -> rotate(cycles, starts[cycle], starts[cycle + 1]));
        return job.array();
    }

    private void rotate(int[] pages, int from, int to) {
        forRange(from, to, ARC, (start, end) -> rotateArc(pages, start, end));
        if (to - from > ARC) {
            int[] lasts = new int[(to - from - 1) / ARC + 1];
            Arrays.setAll(lasts, arc -> pages[Math.min(from + (arc + 1) * ARC, to) - 1]);
            rotate(lasts, 0, lasts.length);
        }
    }

    private void rotateArc(int[] pages, int from, int to) {
        A a = job.array();
        A first = job.copyOfRange(a, pages[from], pages[from] + Pages.LENGTH);
        for (int i = from + 1; i < to; i++) {
            System.arraycopy(a, pages[i], a, pages[i - 1], Pages.LENGTH);
        }
        System.arraycopy(first, 0, a, pages[to - 1], Pages.LENGTH);
    }
}
