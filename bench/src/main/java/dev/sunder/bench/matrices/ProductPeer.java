package dev.sunder.bench.matrices;

import com.sun.jna.Memory;
import dev.ludovic.netlib.blas.JavaBLAS;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.bench.PeerUnavailableException;
import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import org.ejml.concurrency.EjmlConcurrency;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.store.R064Store;

/**
 * A peer's product of two dense row-major matrices, which it holds in its own form, into an existing result.
 *
 * @param result gives an entry by its row-major position, once the product has run
 */
record ProductPeer(Runnable run, IntToDoubleFunction result) {
    static ProductPeer openBlas(DoubleMatrix a, DoubleMatrix b, int threads) throws IOException {
        OpenBlas.start(threads);
        Memory c = new Memory((long) Double.BYTES * a.rows() * b.columns());
        return new ProductPeer(
                OpenBlas.doubleProduct(a.rows(), a.columns(), b.columns(), a.array(), b.array(), c),
                at -> c.getDouble((long) Double.BYTES * at));
    }

    /** netlib is column-major, so it forms the transpose, Bᵀ·Aᵀ. */
    static ProductPeer netlib(DoubleMatrix a, DoubleMatrix b) {
        JavaBLAS blas = JavaBLAS.getInstance();
        if (!blas.getClass().getSimpleName().equals("VectorBLAS")) {
            throw new PeerUnavailableException("netlib did not load its VectorBLAS");
        }
        int m = a.rows();
        int k = a.columns();
        int n = b.columns();
        double[] c = new double[m * n];
        return new ProductPeer(
                () -> blas.dgemm("N", "N", n, m, k, 1, b.array(), n, a.array(), k, 0, c, n), at -> c[at]);
    }

    static ProductPeer ojAlgo(DoubleMatrix a, DoubleMatrix b, int threads) {
        OjAlgoUtils.limitThreadsTo(threads);
        R064Store left = R064Store.wrap(a.toColumnMajorArray(), a.rows());
        R064Store right = R064Store.wrap(b.toColumnMajorArray(), b.rows());
        R064Store c = R064Store.FACTORY.make(a.rows(), b.columns());
        return new ProductPeer(
                () -> c.fillByMultiplying(left, right), at -> c.doubleValue(at / b.columns(), at % b.columns()));
    }

    static ProductPeer ejml(DoubleMatrix a, DoubleMatrix b, int threads, boolean parallel) {
        EjmlConcurrency.setMaxThreads(threads);
        DMatrixRMaj left = DMatrixRMaj.wrap(a.rows(), a.columns(), a.array());
        DMatrixRMaj right = DMatrixRMaj.wrap(b.rows(), b.columns(), b.array());
        DMatrixRMaj c = new DMatrixRMaj(a.rows(), b.columns());
        return new ProductPeer(
                parallel ? () -> CommonOps_MT_DDRM.mult(left, right, c) : () -> CommonOps_DDRM.mult(left, right, c),
                c::get);
    }
}
