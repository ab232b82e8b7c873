package dev.sunder.forkjoin.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.linear.LinearKernel;
import dev.sunder.forkjoin.kernel.linear.Unblocked;
import dev.sunder.forkjoin.kernel.matrix.Block;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every kernel gives the bits of the textbook loops, and leaves the entries round its block alone. */
@Tag("kernel")
class LinearKernelTest {
    private static final List<LinearKernel> KERNELS = Platform.vectorBits() > 0
            ? List.of(LinearKernel.PORTABLE, LinearKernel.vector())
            : List.of(LinearKernel.PORTABLE);

    /** Wider than a strip of the widest vectors, and past the portable kernel's change to copies of the rows. */
    private static final int LARGEST_ORDER = 42;

    @Test
    void luIsGaussianElimination() {
        for (int n = 0; n <= LARGEST_ORDER; n++) {
            for (boolean sparse : new boolean[] {false, true}) {
                Block<double[]> expected = sample(n, n, sparse, 0);
                int[] expectedPivots = textbookLu(expected);
                for (LinearKernel kernel : KERNELS) {
                    Block<double[]> a = sample(n, n, sparse, 0);
                    int[] pivots = new int[n];
                    Unblocked.lu(kernel, a, pivots);
                    assertThat(pivots).as("order %d", n).isEqualTo(expectedPivots);
                    assertThat(a.array()).as("order %d", n).isEqualTo(expected.array());
                }
            }
        }
    }

    @Test
    void choleskyIsSymmetricElimination() {
        for (int n = 0; n <= LARGEST_ORDER; n++) {
            Block<double[]> expected = sample(n, n, false, n);
            textbookCholesky(expected);
            for (LinearKernel kernel : KERNELS) {
                Block<double[]> a = sample(n, n, false, n);
                assertThat(Unblocked.cholesky(kernel, a)).isEqualTo(-1);
                assertThat(withoutLowerTriangle(a)).as("order %d", n).isEqualTo(withoutLowerTriangle(expected));
            }
        }
    }

    @Test
    void choleskyStopsAtTheFirstPivotThatIsNotPositive() {
        for (int n : new int[] {11, LARGEST_ORDER}) {
            for (int k = 0; k < n; k++) {
                for (LinearKernel kernel : KERNELS) {
                    Block<double[]> a = sample(n, n, false, n);
                    a.array()[a.index(k, k)] = 0;
                    assertThat(Unblocked.cholesky(kernel, a)).isEqualTo(k);
                }
            }
        }
    }

    /** {@link StabilityTest} checks the factors themselves. */
    @Test
    void qrKeepsEachColumnsLengthWithTheSameBitsOnEveryKernel() {
        for (int columns = 0; columns <= LARGEST_ORDER; columns++) {
            for (int rows : new int[] {1, 5, columns + 2}) {
                Block<double[]> original = sample(rows, columns, false, 0);
                Block<double[]> expected = sample(rows, columns, false, 0);
                Unblocked.qr(LinearKernel.PORTABLE, expected, new double[rows]);
                for (int j = 0; j < columns; j++) {
                    assertThat(squares(expected, Math.min(rows, j + 1), j) / squares(original, rows, j))
                            .isBetween(1 - 1e-13, 1 + 1e-13);
                }
                for (LinearKernel kernel : KERNELS) {
                    Block<double[]> a = sample(rows, columns, false, 0);
                    Unblocked.qr(kernel, a, new double[rows]);
                    assertThat(a.array()).as("%d x %d", rows, columns).isEqualTo(expected.array());
                }
            }
        }
    }

    /** A sparse block has zeros of both signs, ties among its pivots, and columns with no pivot. */
    private static Block<double[]> sample(int rows, int columns, boolean sparse, double shift) {
        int stride = columns + 3;
        double[] entries = new SplittableRandom(100L * rows + columns)
                .doubles((rows + 2L) * stride, -1, 1)
                .map(x -> sparse ? Math.rint(0.55 * x) : x)
                .toArray();
        Block<double[]> a = new Block<>(entries, stride + 1, rows, columns, stride, 1);
        for (int i = 0; shift != 0 && i < rows; i++) {
            entries[a.index(i, i)] += shift + 1;
        }
        return a;
    }

    private static int[] textbookLu(Block<double[]> a) {
        double[] x = a.array();
        int n = a.rows();
        int[] pivots = new int[n];
        for (int k = 0; k < n; k++) {
            pivots[k] = k;
            for (int i = k; i < n; i++) {
                pivots[k] = Math.abs(x[a.index(i, k)]) > Math.abs(x[a.index(pivots[k], k)]) ? i : pivots[k];
            }
            double[] row = Arrays.copyOfRange(x, a.index(k, 0), a.index(k, n));
            System.arraycopy(x, a.index(pivots[k], 0), x, a.index(k, 0), n);
            System.arraycopy(row, 0, x, a.index(pivots[k], 0), n);
            for (int i = k + 1; i < n; i++) {
                x[a.index(i, k)] /= x[a.index(k, k)] == 0 ? 1 : x[a.index(k, k)];
                subtractRow(a, i, x[a.index(i, k)], k);
            }
        }
        return pivots;
    }

    private static void textbookCholesky(Block<double[]> a) {
        double[] x = a.array();
        for (int k = 0; k < a.rows(); k++) {
            double root = Math.sqrt(x[a.index(k, k)]);
            for (int j = k; j < a.rows(); j++) {
                x[a.index(k, j)] = j == k ? root : x[a.index(k, j)] / root;
            }
            for (int i = k + 1; i < a.rows(); i++) {
                subtractRow(a, i, x[a.index(k, i)], k);
            }
        }
    }

    /** Subtracts a multiple of row k from row i, to the right of column k. */
    private static void subtractRow(Block<double[]> a, int i, double multiplier, int k) {
        double[] x = a.array();
        for (int j = k + 1; j < a.columns(); j++) {
            double above = x[a.index(k, j)];
            double old = x[a.index(i, j)];
            x[a.index(i, j)] = Platform.hasFma() ? Math.fma(-multiplier, above, old) : old - multiplier * above;
        }
    }

    private static double[] withoutLowerTriangle(Block<double[]> a) {
        double[] entries = a.array().clone();
        for (int i = 0; i < a.rows(); i++) {
            Arrays.fill(entries, a.index(i, 0), a.index(i, i), 0);
        }
        return entries;
    }

    private static double squares(Block<double[]> a, int rows, int column) {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += Math.pow(a.array()[a.index(i, column)], 2);
        }
        return sum;
    }
}
