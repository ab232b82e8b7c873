/**
 * Decides who runs what, and keeps the engine's promises about failure and cancellation. It knows no algorithm, and
 * uses only the API, Guava and JCTools. Algorithms see {@link dev.sunder.forkjoin.schedule.Task}, {@link
 * dev.sunder.forkjoin.schedule.Scratch} and {@link dev.sunder.forkjoin.schedule.Scheduler}.
 *
 * <h2>Calls, strands and offers</h2>
 *
 * <p>A {@code Call} starts on its caller's thread. Each thread that works on it has a {@code Strand}. Where a strand
 * reaches a {@code Split}, it runs the first part and leaves the rest on {@code Offer}. It takes them back one by one,
 * newest offer first, unless an idle thread has stolen half of the oldest one. So a call never waits for a thread that
 * has not started, and finishes even if its pool is blocked.
 *
 * <p>The {@code Crew} counts the threads that are awake for the engine, callers included. An offer wakes another one
 * only while that count is below the parallelism. Offers live here, not in the pool's queues, for three reasons: a
 * caller outside the pool can steal them; a thread that waits helps only its own call; and nothing is left queued when
 * a call ends. The pool's own {@code join} is not used, as it may add threads and may throw a copy of a failure.
 *
 * <h2>Two kinds of split</h2>
 *
 * <p>A built-in algorithm knows what its leaves cost, and splits only what is worth a steal. Its split is a {@code
 * Join}: the parts are on offer at once, and the task waits for them.
 *
 * <p>A user's task splits down to leaves that may cost a nanosecond or an hour, so the {@code Walker} recurses plainly
 * and offers nothing. At each node it reads one flag, which an idle thread raises. It then unwinds its Java stack into
 * {@code Frame}s on the heap, and so offers every pending branch, the oldest first. The same unwinding bounds the depth
 * of the Java stack. Nobody waits for a frame: whoever finishes its last part combines it. A thread inside a heavy leaf
 * cannot answer the flag, so the first few nodes after a start, a steal or an unwinding go to the heap anyway.
 *
 * <p>Nor can anyone tell beforehand whether a user's call is small. It is closed to other threads until the {@code
 * Heartbeat} finds it still running.
 *
 * <h2>Stopping</h2>
 *
 * <p>The first failure, interrupt, cancellation or deadline is recorded in the call, and passed down to the calls
 * nested in it. Each strand then throws a {@code Stop} at its next checkpoint. Every join and the call itself still
 * wait for their thieves, and only then does the caller get what was recorded. That path allocates nothing, so it holds
 * after an {@link java.lang.OutOfMemoryError} too. It does need stack, which {@code Headroom} makes sure of beforehand.
 */
@NullMarked
package dev.sunder.forkjoin.schedule;

import org.jspecify.annotations.NullMarked;
