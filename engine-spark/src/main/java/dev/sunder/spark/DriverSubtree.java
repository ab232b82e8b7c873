package dev.sunder.spark;

import static com.google.common.base.Preconditions.checkState;

import dev.sunder.api.DivideAndConquer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The part of a recursion tree that the driver divides and combines itself, breadth first. */
final class DriverSubtree<P extends @Nullable Object, R extends @Nullable Object> {
    /** A tree that is still narrow at this depth is a chain, and an executor can follow that as well as the driver. */
    private static final int MAX_DEPTH = 64;

    /** Bounds the driver's work on a tree of mostly base cases: it stops at this many for each problem that is wanted. */
    private static final long BASE_CASES_PER_PROBLEM = 64;

    private final class Node {
        final P problem;
        final int depth;
        final List<Node> parts = new ArrayList<>();

        @Nullable
        R result;

        Node(P problem, int depth) {
            this.problem = problem;
            this.depth = depth;
        }
    }

    private final DivideAndConquer<P, R> task;
    private final Node root;

    /** Each node comes before its parent. */
    private final Deque<Node> divided = new ArrayDeque<>();

    private final List<Node> frontier = new ArrayList<>();

    /** The nodes that could be divided further. Base cases do not count, since they may hold none of the work. */
    private final Deque<Node> open = new ArrayDeque<>();

    /** Divides until the wanted number of problems could be divided further, or there are no more. */
    DriverSubtree(DivideAndConquer<P, R> task, P problem, int wanted) {
        this.task = task;
        root = new Node(problem, 0);
        classify(root);
        while (!open.isEmpty() && open.size() < wanted && frontier.size() < BASE_CASES_PER_PROBLEM * wanted) {
            divide(open.removeFirst());
        }
        frontier.addAll(open);
    }

    /** The problems that are left to solve. Those that could be divided further come last. */
    List<P> frontier() {
        List<P> problems = new ArrayList<>();
        frontier.forEach(node -> problems.add(node.problem));
        return problems;
    }

    /** Takes the results of the frontier, in its order, and returns the root's. */
    R combine(List<R> results) {
        for (int i = 0; i < frontier.size(); i++) {
            frontier.get(i).result = results.get(i);
        }
        for (Node node : divided) {
            checkInterrupt();
            List<R> ofParts = new ArrayList<>();
            node.parts.forEach(part -> ofParts.add(take(part)));
            node.result = task.combine(node.problem, ofParts);
        }
        return take(root);
    }

    private void divide(Node node) {
        List<P> parts = task.divide(node.problem);
        checkState(parts != null, "divide returned null in %s", task.getClass().getName());
        parts.forEach(part -> node.parts.add(new Node(part, node.depth + 1)));
        node.parts.forEach(this::classify);
        divided.addFirst(node);
    }

    private void classify(Node node) {
        checkInterrupt();
        if (node.depth == MAX_DEPTH || task.isBase(node.problem)) {
            frontier.add(node);
        } else {
            open.add(node);
        }
    }

    /** Lets go of the result, so that the driver holds one level's results and not the whole tree's. */
    @SuppressWarnings("NullAway") // The node is solved, so its result is null only if R allows that.
    private R take(Node node) {
        R result = node.result;
        node.result = null;
        return result;
    }

    private static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the caller was interrupted");
        }
    }
}
