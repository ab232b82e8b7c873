package dev.sunder.forkjoin;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Engine;
import dev.sunder.api.FloatMatrix;
import dev.sunder.forkjoin.linear.factor.LinearSwitch;
import dev.sunder.forkjoin.matrix.ForkJoinMatrices;
import dev.sunder.forkjoin.partition.SortKernelSwitch;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.transform.TransformSwitch;
import dev.sunder.forkjoin.warmup.KernelSwitch;
import dev.sunder.forkjoin.warmup.Rehearser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The work of {@link ForkJoinEngine#warmUp}. It settles every family's kernel, and then repeats a middle-sized job of
 * each family until that stops getting faster, so that the code round the kernels is compiled too.
 */
final class EngineWarmUp extends Task<Boolean> {
    /** Large enough to fork, and to take the algorithms that the largest inputs take. */
    private static final int KEYS = 600_000;

    private static final int BITS = 1_500_000;
    private static final int ORDER = 330;

    /** A job is warm when it has not beaten its best time by a tenth for this long. */
    private static final long STEADY_NANOS = 200_000_000;

    private static final long MAX_NANOS_PER_JOB = 1_500_000_000;

    /** Compiled code belongs to the JVM, so one engine's warm-up serves all. */
    private static volatile boolean done;

    private final Engine engine;
    private final Random random = new Random(1);

    private EngineWarmUp(Engine engine) {
        this.engine = engine;
    }

    static void run(Engine engine, Scheduler scheduler) {
        scheduler.run(new EngineWarmUp(engine));
    }

    static List<KernelSwitch<?>> kernelSwitches() {
        List<KernelSwitch<?>> switches = new ArrayList<>();
        switches.add(TransformSwitch.INSTANCE);
        switches.add(SortKernelSwitch.OfInts.SWITCH);
        switches.add(SortKernelSwitch.OfLongs.SWITCH);
        switches.add(SortKernelSwitch.OfFloats.SWITCH);
        switches.add(SortKernelSwitch.OfDoubles.SWITCH);
        switches.addAll(ForkJoinMatrices.kernelSwitches());
        switches.add(LinearSwitch.INSTANCE);
        return switches;
    }

    @Override
    protected Boolean solve() {
        if (!done) {
            Rehearser.settle(kernelSwitches());
            warmIntegers();
            warmMatrices();
            warmFactorizations();
            warmSorts();
            done = true;
        }
        return true;
    }

    private void warmIntegers() {
        BigInteger a = new BigInteger(BITS, random);
        BigInteger b = new BigInteger(BITS, random);
        repeat(() -> engine.integers().multiply(a, b));
    }

    private void warmMatrices() {
        double[] entries = random.doubles(ORDER * ORDER).toArray();
        DoubleMatrix doubles = DoubleMatrix.wrap(ORDER, ORDER, entries);
        FloatMatrix floats = FloatMatrix.wrap(ORDER, ORDER, toFloats(entries));
        repeat(() -> engine.matrices().multiply(doubles, doubles));
        repeat(() -> engine.matrices().multiply(floats, floats));
    }

    private void warmFactorizations() {
        DoubleMatrix a = DoubleMatrix.wrap(
                ORDER, ORDER, random.doubles(ORDER * ORDER, -1, 1).toArray());
        DoubleMatrix definite = DoubleMatrix.identity(ORDER);
        engine.matrices().gemm(1, a, a.transpose(), 1, definite);
        repeat(() -> {
            engine.linearAlgebra().lu(a);
            engine.linearAlgebra().cholesky(definite);
            engine.linearAlgebra().qr(a);
        });
    }

    private void warmSorts() {
        int[] ints = random.ints(KEYS).toArray();
        long[] longs = random.longs(KEYS).toArray();
        double[] doubles = random.doubles(KEYS).toArray();
        float[] floats = toFloats(doubles);
        repeat(() -> engine.sorting().sort(ints.clone()));
        repeat(() -> engine.sorting().sort(longs.clone()));
        repeat(() -> engine.sorting().sort(floats.clone()));
        repeat(() -> engine.sorting().sort(doubles.clone()));
        repeat(() -> {
            engine.selection().median(ints);
            engine.selection().median(longs);
            engine.selection().median(floats);
            engine.selection().median(doubles);
        });
    }

    private static void repeat(Runnable job) {
        long first = System.nanoTime();
        long lastGain = first;
        long best = Long.MAX_VALUE;
        for (long start = first; start - lastGain < STEADY_NANOS && start - first < MAX_NANOS_PER_JOB; ) {
            job.run();
            long end = System.nanoTime();
            if (end - start < best - best / 10) {
                best = end - start;
                lastGain = end;
            }
            start = end;
        }
    }

    private static float[] toFloats(double[] doubles) {
        float[] floats = new float[doubles.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) doubles[i];
        }
        return floats;
    }
}
