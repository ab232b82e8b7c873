/**
 * Decides who runs what, and keeps the engine's promises about failure and cancellation. It knows no algorithm, and
 * uses only the API, Guava and JCTools. Algorithms see {@link dev.sunder.forkjoin.schedule.Task}, {@link
 * dev.sunder.forkjoin.schedule.Scratch} and {@link dev.sunder.forkjoin.schedule.Scheduler}.
 *
 * <h2>How a task is stolen</h2>
 *
 * <p>A {@code Call} starts on its caller's thread. Each thread that works on it has a {@code WorkerContext} and a {@code
 * WorkDeque}. At a {@code Fork} the thread pushes all parts but the first as one {@code ForkedRange}, and runs the first.
 * It then pops the others one by one. Meanwhile an idle thread, the thief, looks through the call's {@code Participants}
 * from a random one on, locks the first deque that has work, and takes the upper half of its oldest range. The thief
 * runs the first of those parts and pushes the rest on its own deque, where they can be stolen again. A part that nobody
 * steals is run by the thread that forked it, so a call never waits for a thread that has not started, and finishes even
 * if its pool is blocked.
 *
 * <p>The deques are ours, not the {@code ForkJoinPool}'s, for three reasons: a caller outside the pool can steal from
 * them; a thread that waits helps only its own call and those nested in it; and nothing is left queued when a call ends.
 * The pool's own {@code join} is not used, as it may add threads and may throw a copy of a failure.
 *
 * <h2>Three kinds of fork</h2>
 *
 * <p>A built-in algorithm knows what its leaves cost, and forks only what is worth a steal. Its fork is an {@code
 * EagerJoin}: the parts are pushed at once, and the task waits for them, stealing meanwhile ({@code HelpingWait}).
 *
 * <p>A user's task divides down to leaves that may cost a nanosecond or an hour, so it forks lazily. {@code
 * SerialRecursion} runs it on the Java stack and pushes nothing, but polls a {@code Signal} at each node, which an idle
 * thread raises. It then unwinds its Java stack into {@code Frame}s on the heap, and the {@code FrameWalker} pushes
 * every pending branch, the oldest first. The same unwinding bounds the depth of the Java stack. Nobody waits for a
 * frame: whoever finishes its last part combines it. A thread inside a heavy leaf cannot poll, so the first few nodes
 * after a start, a steal or a signal go to the heap anyway. A hybrid task has frames alone, down to the size that
 * the {@code CutoffEstimator} hands to its sequential code.
 *
 * <p>A user's loop is a {@code ChunkedLoop}: one range in the deque, popped in chunks that are sized by the clock.
 *
 * <p>Nobody can tell beforehand whether a user's call is small, so {@code UserCode} keeps it from other threads until
 * the {@code Heartbeat} or a searching worker finds it still running, or a loop sees enough work ahead. A fixed fork
 * depth shares it at once.
 *
 * <h2>Sleeping and waking</h2>
 *
 * <p>The {@code WorkerPool} has as many permits as the engine's parallelism. A thread is in one of these states:
 *
 * <ul>
 *   <li><em>Working</em>, with a permit. A caller takes one even if none is free; the others then stop stealing.
 *   <li><em>Searching</em>, with a permit: for 0.2 ms, as a {@code WorkerLoop} or in a {@code HelpingWait}.
 *   <li><em>Asleep</em> in a wait, without one. It can be woken to steal in its call, or in one nested in that,
 *       unless it is eight steals deep. If it wakes by itself, it takes a permit as a caller does.
 *   <li><em>Idle</em> in the {@code ForkJoinPool}, without one. It is woken by being given a new {@code WorkerLoop},
 *       which holds the permit while it is queued.
 * </ul>
 *
 * <p>To wake a thread is to acquire a free permit, and hand it to a sleeper or else to the pool. The invariant is: <b>if
 * a shared call has work to steal and a permit is free, some thread has yet to run a check that will see both.</b> Each
 * step that could make the condition true is followed, on the same thread, by that check:
 *
 * <ol>
 *   <li>A push, or the sharing of a call, writes the work and then reads the permits.
 *   <li>The release of a permit writes the permits and then reads every call's deques. The permits, and whether a
 *       deque is empty, are volatile, so of a push and a release that race, at least one sees the other.
 *   <li>A check wakes one thread, however much work it saw, and so passes the duty to that thread. If that steals, it
 *       checks again before it runs anything. If it finds nothing, it comes to step 2. If its wait ends first, it checks
 *       as it leaves.
 * </ol>
 *
 * <p>Step 3 needs every queued {@code WorkerLoop} to start, and a {@code ForkJoinPool} promises less: it signals a thread
 * for a task that enters an empty queue, and may leave a second one there until some running task ends. So a loop that
 * starts while another is queued submits an empty task, to its own empty queue. While any loop is queued, some
 * thread of the pool is therefore searching or about to.
 *
 * <p>The check after a steal wakes two threads for its call, and a steal takes half a range, so P threads are at work after about
 * log P steps. Work that a user's task has not yet pushed is covered too: a check that finds nothing raises every
 * signal, and a signal is lowered only by a push.
 *
 * <p>The end of a wait is the same race. The waiter marks itself asleep and then reads its condition; the last thief
 * makes the condition true and then reads the mark. An unpark that comes before the park is not lost. Of a waker and a
 * sleeper that wakes by itself, one wins the compare-and-set on the mark, and that one brings the permit.
 *
 * <p>A wake-up is skipped only where it cannot be made: with no stack left, or when the pool refuses or runs the {@code
 * WorkerLoop} on a thread that is already in a call. That costs parallelism and never progress, since whoever forked the
 * work runs it. A timed park and the heartbeat make up for it; the tests run with both off, so that they cannot hide a
 * fault in the protocol.
 *
 * <h2>Locks</h2>
 *
 * <p>No lock is held while a task or a user's code runs, or while a thread parks. Those of a deque, of the participants,
 * of a call and of the list of calls are leaves: nothing else is locked under them, so a thief never holds two deques.
 * Only two orders exist. The {@code ScratchPool}'s lock comes before a {@code ScratchCache}'s. And the {@code
 * Heartbeat}'s, the {@code WorkerPool}'s and the rehearsal queue's come before the JDK's own, for threads and pools.
 *
 * <h2>Stopping</h2>
 *
 * <p>The first failure, interrupt, cancellation or deadline is recorded in the call, and passed down to the calls
 * nested in it. An interrupt is noticed by the caller itself; in a user's shared task or in a loop, by the
 * heartbeat too. Each thread then throws a {@code
 * Cancellation} at its next checkpoint. Every join and the call itself still wait for their thieves, and only then does
 * the caller get what was recorded. Up to there, nothing is allocated, so it holds after an {@link
 * java.lang.OutOfMemoryError} too. It does need stack, which {@code StackGuard} checks first.
 */
@NullMarked
package dev.sunder.forkjoin.schedule;

import org.jspecify.annotations.NullMarked;
