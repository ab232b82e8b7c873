package dev.sunder.bench.linear;

import dev.sunder.api.Cholesky;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebra;
import dev.sunder.api.Lu;
import dev.sunder.api.Qr;
import dev.sunder.bench.compare.Call;
import dev.sunder.bench.compare.Job;
import dev.sunder.bench.compare.Setting;
import dev.sunder.bench.compare.Side;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.concurrency.EjmlConcurrency;
import org.ojalgo.OjAlgoUtils;

/** The factorizations of {@code sunder bench compare}. A checksum is the sum of the magnitudes on a factor's diagonal. */
public final class LinearAlgebraJobs {
    private static final int HEADLINE_ORDER = 2000;

    private LinearAlgebraJobs() {}

    public static List<Job> all() {
        return List.of(
                job("lu", "LU", Factorization.LU_FACTORS, LinearAlgebra::lu, Lu::upper),
                job("cholesky", "Cholesky", Factorization.CHOLESKY_FACTOR, LinearAlgebra::cholesky, Cholesky::lower),
                job("qr", "QR", Factorization.QR_FACTORS, LinearAlgebra::qr, Qr::r));
    }

    private static <F> Job job(
            String name,
            String title,
            Factorization kind,
            BiFunction<LinearAlgebra, DoubleMatrix, F> factor,
            Function<F, DoubleMatrix> triangleOf) {
        Side.Setup ours = setting -> {
            DoubleMatrix a = kind.input(setting.size());
            return Call.returning(() -> factor.apply(setting.engine().linearAlgebra(), a), factors -> {
                DoubleMatrix triangle = triangleOf.apply(factors);
                return checksum(setting, i -> triangle.get(i, i));
            });
        };
        Side.Setup ojAlgo = setting -> {
            OjAlgoUtils.limitThreadsTo(setting.threads());
            return theirs(setting, kind.ojalgo(kind.input(setting.size())));
        };
        // EJML's threads slow a small factorization down.
        Side.Setup ejml = setting -> {
            EjmlConcurrency.setMaxThreads(setting.threads());
            return theirs(setting, kind.ejml(kind.input(setting.size()), setting.size() == HEADLINE_ORDER));
        };
        Side.Setup lapack = setting -> {
            Lapack library = new Lapack(setting.threads(), kind.input(setting.size()), new double[0]);
            return theirs(setting, kind.lapack(library)).resetBy(library::restore);
        };
        return new Job(
                name,
                title,
                "order %s",
                List.of(HEADLINE_ORDER, 50),
                ours,
                List.of(
                        Side.onJvm("ojAlgo", ojAlgo),
                        Side.onJvm("EJML", ejml),
                        // OpenBLAS's threaded LU overflows the usual stack.
                        Side.inNativeCode("LAPACK", lapack).withJvmOptions("-Xss64m")));
    }

    private static Call<?> theirs(Setting setting, Factorization.Job job) {
        return Call.inPlace(job.run(), () -> checksum(setting, job.diagonal().get()));
    }

    private static double checksum(Setting setting, IntToDoubleFunction diagonal) {
        return IntStream.range(0, setting.size())
                .mapToDouble(diagonal)
                .map(Math::abs)
                .sum();
    }
}
