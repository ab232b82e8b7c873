package dev.sunder.forkjoin.linear;

import static dev.sunder.forkjoin.linear.LinearFixtures.ENGINES;
import static dev.sunder.forkjoin.linear.LinearFixtures.assertClose;
import static dev.sunder.forkjoin.linear.LinearFixtures.assertSolves;
import static dev.sunder.forkjoin.linear.LinearFixtures.norm;
import static dev.sunder.forkjoin.linear.LinearFixtures.random;
import static dev.sunder.forkjoin.linear.LinearFixtures.tabulate;
import static dev.sunder.forkjoin.linear.LinearFixtures.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.Cholesky;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebra;
import dev.sunder.api.Lu;
import dev.sunder.api.Qr;
import dev.sunder.forkjoin.linear.LinearFixtures.Kind;
import dev.sunder.forkjoin.testing.Setups;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {
    private final LinearAlgebra forkJoin = new ForkJoinLinearAlgebra(Setups.scheduler(2));

    @ParameterizedTest
    @MethodSource(ENGINES)
    void everyKindHasSmallResidualsAtEveryOrderUpTo40(LinearAlgebra algebra) {
        for (int n = 0; n <= 40; n++) {
            for (Kind kind : Kind.values()) {
                checkSquare(algebra, kind, n, n % 8);
                checkQr(algebra, kind, n, n);
            }
            Kind kind = Kind.inTurn(n);
            checkQr(algebra, kind, n, n / 3);
            checkQr(algebra, kind, n / 2, n);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {47, 65, 96, 97, 129, 192, 193, 257, 401})
    void residualsStaySmallAcrossTheDefaultCutoffs(int n) {
        Kind kind = Kind.inTurn(n);
        checkSquare(forkJoin, kind, n, 50);
        checkQr(forkJoin, kind, n + 3, n);
        checkQr(forkJoin, kind, n / 2, n);
    }

    @Test
    void longColumnsAndLongRowsAreFactoredInPieces() {
        checkQr(forkJoin, Kind.RANDOM, 33_000, 11);
        checkQr(forkJoin, Kind.RANDOM, 5, 4200);
        checkQr(forkJoin, Kind.RANDOM, 100, 1);
        checkQr(forkJoin, Kind.RANDOM, 100, 0);
    }

    @Test
    void widerPanelsOfLargeMatricesSolveToo() {
        DoubleMatrix a = random(1201, 1201);
        DoubleMatrix b = random(1201, 1);
        assertClose(
                "lu",
                times(a, forkJoin.lu(a).solve(b)),
                b,
                1,
                norm(a) * norm(forkJoin.qr(a).solve(b)));
        assertSolves("qr", a, forkJoin.qr(a).solve(b), b);
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void qrKeepsRowsFarBelowTheSquareRootOfUnderflow(LinearAlgebra algebra) {
        DoubleMatrix r =
                algebra.qr(LinearFixtures.matrix(3, 1, 1, 0, 3e-200, 0, 4e-200)).r();
        assertThat(Math.abs(r.get(1, 1))).isBetween(4.999999999999e-200, 5.000000000001e-200);
    }

    private static void checkSquare(LinearAlgebra algebra, Kind kind, int n, int sides) {
        String name = kind + " of order " + n + ": ";
        DoubleMatrix a = kind.general(n, n);
        DoubleMatrix b = times(a, random(n, sides));
        Lu lu = algebra.lu(a);
        int[] rows = lu.permutation();
        DoubleMatrix permuted = tabulate(n, n, (i, j) -> a.get(rows[(int) i], (int) j));
        assertClose(name + "lu", times(lu.lower(), lu.upper()), permuted, n, norm(a));
        assertThat(Arrays.stream(lu.lower().toArray()).allMatch(x -> Math.abs(x) <= 1))
                .isTrue();
        assertSolves(name + "Lu.solve", a, lu.solve(b), b);
        assertSolves(name + "solve", a, algebra.solve(a, b), b);
        DoubleMatrix inverse = algebra.inverse(a);
        assertSolves(name + "inverse", a, inverse, DoubleMatrix.identity(n));
        double condition = n == 0 ? 1 : norm(a) * norm(inverse);
        assertThat(lu.reciprocalCondition() * condition).as(name + "condition").isBetween(0.99, 10.0);

        DoubleMatrix definite = kind.positiveDefinite(n);
        DoubleMatrix c = times(definite, random(n, sides));
        Cholesky cholesky = algebra.cholesky(definite);
        DoubleMatrix l = cholesky.lower();
        assertClose(name + "cholesky", times(l, l.transpose()), definite, n, norm(definite));
        assertSolves(name + "Cholesky.solve", definite, cholesky.solve(c), c);
    }

    private static void checkQr(LinearAlgebra algebra, Kind kind, int m, int n) {
        String name = kind + " of " + m + " by " + n + ": ";
        DoubleMatrix a = kind.general(m, n);
        Qr qr = algebra.qr(a);
        DoubleMatrix q = qr.q();
        DoubleMatrix r = qr.r();
        assertClose(name + "qr", times(q, r), a, m, norm(a));
        assertClose(name + "q", times(q.transpose(), q), DoubleMatrix.identity(Math.min(m, n)), m, 1);
        assertThat(r).isEqualTo(tabulate(r.rows(), n, (i, j) -> i > j ? 0 : r.get((int) i, (int) j)));
        DoubleMatrix b = times(a, random(n, 1 + n % 2));
        assertSolves(name + "Qr.solve", a, qr.solve(b), b);
        if (kind == Kind.inTurn(n) || m != n) {
            assertSolves(name + "leastSquares", a, algebra.leastSquares(a, b), b);
        }
    }
}
