package dev.sunder.bench.matrices;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.bench.FreshJvm;
import dev.sunder.bench.compare.Call;
import dev.sunder.bench.compare.Job;
import dev.sunder.bench.compare.Setting;
import dev.sunder.bench.compare.Side;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** The matrix job of {@code sunder bench compare}: a square product of doubles, into an existing result. */
public final class MatrixJobs {
    /** The JVM's libraries fall far below their best speed on larger matrices. */
    private static final int HEADLINE_ORDER = 1000;

    private interface Peer {
        ProductPeer prepare(DoubleMatrix a, DoubleMatrix b, int threads) throws IOException;
    }

    private MatrixJobs() {}

    public static List<Job> all() {
        return List.of(new Job(
                "matmul",
                "Multiply matrices",
                "order %s",
                List.of(HEADLINE_ORDER, 100, 4096),
                MatrixJobs::ours,
                List.of(
                        onJvm("netlib", (a, b, threads) -> ProductPeer.netlib(a, b))
                                .withJvmOptions(FreshJvm.VECTOR_FLAG),
                        onJvm("ojAlgo", ProductPeer::ojAlgo),
                        onJvm("EJML", (a, b, threads) -> ProductPeer.ejml(a, b, threads, true)),
                        Side.inNativeCode("OpenBLAS", setting -> theirs(setting, ProductPeer::openBlas)))));
    }

    private static Side onJvm(String name, Peer peer) {
        return Side.onJvm(name, setting -> theirs(setting, peer)).upTo(HEADLINE_ORDER);
    }

    private static Call<?> ours(Setting setting) {
        int n = setting.size();
        DoubleMatrix a = random(n, 1);
        DoubleMatrix b = random(n, 2);
        double[] entries = new double[n * n];
        DoubleMatrix c = DoubleMatrix.wrap(n, n, entries);
        return Call.inPlace(
                () -> setting.engine().matrices().gemm(1, a, b, 0, c), () -> checksum(n, at -> entries[at]));
    }

    private static Call<?> theirs(Setting setting, Peer peer) throws IOException {
        int n = setting.size();
        ProductPeer product = peer.prepare(random(n, 1), random(n, 2), setting.threads());
        return Call.inPlace(product.run(), () -> checksum(n, product.result()));
    }

    private static DoubleMatrix random(int n, int seed) {
        return DoubleMatrix.wrap(
                n, n, new SplittableRandom(seed).doubles((long) n * n, -1, 1).toArray());
    }

    /** Takes one entry from each row, off the diagonal, so that the transpose would not pass. */
    private static double checksum(int n, IntToDoubleFunction entries) {
        double sum = 0;
        for (int row = 0; row < n; row++) {
            sum += Math.abs(entries.applyAsDouble(row * n + (7 * row + 1) % n));
        }
        return sum;
    }
}
