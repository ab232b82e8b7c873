package dev.sunder.forkjoin.loop;

import dev.sunder.api.Loops.RangeFunction;
import dev.sunder.forkjoin.schedule.Signal;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a range over a fixed binary tree, so that the result does not depend on who ran what. The range is cut into
 * pieces of nearly equal length. Each node of the tree is a run of 2^j pieces that starts at a multiple of 2^j, or as
 * much of such a run as there is.
 *
 * <p>The loop is over pieces. A chunk reduces the largest nodes that it covers. Each such result then
 * climbs the tree: at each node the first child to finish leaves its result, and the second combines the two. So only a
 * few results for each thread are alive at once.
 */
final class ReduceTask<R extends @Nullable Object> extends LoopTask<R> {
    /** Any range gets this many pieces if it can, in case each index is costly. */
    private static final int MIN_PIECES = 256;

    /** Beyond those, a piece is long enough to hide the cost of its call and its result. */
    private static final int MIN_LENGTH = 2048;

    private static final int MAX_PIECES = 1 << 14;

    /** Over fewer cheap indices than this, a piece costs less than its call and its result: LoopBenchmark. */
    private static final int SHORT_LENGTH = 32;

    /** Stands in for a result that is null. */
    private static final Object NULL = new Object();

    private final RangeFunction<R> piece;
    private final BinaryOperator<R> combine;
    private final int pieces;
    private final boolean hasShortPieces;

    /** The result of a node's first child to finish, at the first piece of its upper child. The root's is at 0. */
    private final AtomicReferenceArray<@Nullable Object> waiting;

    ReduceTask(int from, int to, RangeFunction<R> piece, BinaryOperator<R> combine) {
        super(from, to);
        this.piece = piece;
        this.combine = combine;
        long wanted = Math.max(MIN_PIECES, Math.min(size() / MIN_LENGTH, MAX_PIECES));
        this.pieces = (int) Math.max(1, Math.min(size(), Long.highestOneBit(wanted)));
        this.hasShortPieces = size() / pieces < SHORT_LENGTH;
        this.waiting = new AtomicReferenceArray<>(pieces);
    }

    @Override
    protected R solve() {
        forChunks(0, pieces, this);
        return unwrap(waiting.get(0));
    }

    @Override
    public boolean stopsPromptly() {
        return true;
    }

    /** Goes on as a binary counter does: each trailing one of a piece's number is a sibling to combine with. */
    @Override
    public int run(int first, int end, Signal signal) {
        // At each level, the result of a lower child whose sibling has piece number next.
        @Nullable Object[] lower = new Object[Integer.SIZE - Integer.numberOfLeadingZeros(end - first)];
        int next = first;
        do {
            int level = hasShortPieces && next % 4 == 0 && end - next >= 4 ? 2 : 0;
            R result = level == 2 ? fourShortPieces(next, signal) : onePiece(next);
            int start = next;
            next += 1 << level;
            for (; isUpperChild(start, level) && start - (1 << level) >= first; level++) {
                start -= 1 << level;
                result = combine(unwrap(lower[level]), result, signal);
                lower[level] = null;
            }
            if (isUpperChild(start, level)) {
                climb(start, 1 << level, result, signal);
            } else {
                lower[level] = wrap(result);
            }
        } while (next < end && !signal.isRaised());
        for (int level = 0; level < lower.length; level++) {
            if (lower[level] != null) {
                climb(next & -(2 << level), 1 << level, unwrap(lower[level]), signal);
            }
        }
        return next;
    }

    private static boolean isUpperChild(int firstPiece, int level) {
        return (firstPiece >> level & 1) != 0;
    }

    private R onePiece(int index) {
        return hasShortPieces ? shortPiece(index) : Uninlined.apply(piece, boundary(index), boundary(index + 1));
    }

    private R shortPiece(int index) {
        return piece.apply(boundary(index), boundary(index + 1));
    }

    /** With no loop between them, the JIT need not allocate the results of the pieces and the pairs. */
    private R fourShortPieces(int first, Signal signal) {
        R lowerPair = twoShortPieces(first, signal);
        poll(signal);
        return combine(lowerPair, twoShortPieces(first + 2, signal), signal);
    }

    private R twoShortPieces(int first, Signal signal) {
        R lower = shortPiece(first);
        poll(signal);
        return combine(lower, shortPiece(first + 1), signal);
    }

    private R combine(R lower, R upper, Signal signal) {
        poll(signal);
        return combine.apply(lower, upper);
    }

    private void climb(int first, int width, R result, Signal signal) {
        R own = result;
        for (int span = width; span < pieces; span *= 2) {
            int upperChild = (first & -span) | span;
            if (upperChild >= pieces) {
                continue;
            }
            Object sibling = waiting.get(upperChild);
            if (sibling == null) {
                sibling = waiting.getAndSet(upperChild, wrap(own));
            }
            if (sibling == null) {
                return;
            }
            waiting.setPlain(upperChild, null);
            own = (first & span) == 0 ? combine(own, unwrap(sibling), signal) : combine(unwrap(sibling), own, signal);
        }
        waiting.set(0, own);
    }

    private static void poll(Signal signal) {
        if (signal.seemsRaised()) {
            checkpoint();
        }
    }

    /** Either each index is a piece, or the number of pieces is a power of two. */
    private int boundary(int index) {
        return size() == pieces
                ? from + index
                : (int) (from + ((size() * index) >> Integer.numberOfTrailingZeros(pieces)));
    }

    private static Object wrap(@Nullable Object result) {
        return result == null ? NULL : result;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Only results are stored, so null comes back only if R allows it.
    private R unwrap(@Nullable Object stored) {
        return stored == NULL ? null : (R) stored;
    }
}
