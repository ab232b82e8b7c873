package dev.sunder.bench.matrices;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.sunder.bench.PeerUnavailableException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** OpenBLAS's matrix products, on operands in native memory, so that no copy is charged to it. */
public final class OpenBlas {
    private static final int ROW_MAJOR = 101;
    private static final int NO_TRANSPOSE = 111;
    private static final String CORE_VARIABLE = "OPENBLAS_CORETYPE";
    private static final String AVX2_CORE = "Haswell";
    private static final String AVX_512_CORE = "SkylakeX";

    private OpenBlas() {}

    /** Loads the library, and logs the name of the kernels that it uses. */
    public static void start(int threads) throws IOException {
        String asked;
        try {
            asked = askForBestCore();
            Native.register(OpenBlas.class, NativeLibrary.getInstance("openblas"));
        } catch (LinkageError e) {
            throw new PeerUnavailableException("OpenBLAS is not installed", e);
        }
        openblas_set_num_threads(threads);
        String core = openblas_get_corename();
        if (!asked.isEmpty() && !asked.equals(core)) {
            throw new PeerUnavailableException(
                    "OpenBLAS runs its " + core + " kernels, though " + asked + " would be faster");
        }
        LoggerFactory.getLogger(OpenBlas.class).warn("OpenBLAS runs its {} kernels", core);
    }

    /** Returns a job that sets {@code c} to {@code a·b}, for row-major operands of m × k and k × n doubles. */
    static Runnable doubleProduct(int m, int k, int n, double[] a, double[] b, Memory c) {
        Memory left = new Memory((long) Double.BYTES * a.length);
        Memory right = new Memory((long) Double.BYTES * b.length);
        left.write(0, a, 0, a.length);
        right.write(0, b, 0, b.length);
        if (n == 1) {
            return () -> cblas_dgemv(ROW_MAJOR, NO_TRANSPOSE, m, k, 1, left, k, right, 1, 0, c, 1);
        }
        return () -> cblas_dgemm(ROW_MAJOR, NO_TRANSPOSE, NO_TRANSPOSE, m, n, k, 1, left, k, right, n, 0, c, n);
    }

    /** Returns a job that subtracts, from the trailing n × n of a matrix, the k columns beside it times the k rows above. */
    static Runnable trailingUpdate(int n, int k, Memory matrix) {
        int order = k + n;
        Pointer a = matrix.share((long) Double.BYTES * k * order);
        Pointer b = matrix.share((long) Double.BYTES * k);
        Pointer c = a.share((long) Double.BYTES * k);
        return () -> cblas_dgemm(ROW_MAJOR, NO_TRANSPOSE, NO_TRANSPOSE, n, n, k, -1, a, order, b, order, 1, c, order);
    }

    /** Returns a job that sets {@code c} to {@code a·b}, for square row-major operands of floats. */
    static Runnable floatProduct(int n, float[] a, float[] b, Memory c) {
        Memory left = new Memory((long) Float.BYTES * a.length);
        Memory right = new Memory((long) Float.BYTES * b.length);
        left.write(0, a, 0, a.length);
        right.write(0, b, 0, b.length);
        return () -> cblas_sgemm(ROW_MAJOR, NO_TRANSPOSE, NO_TRANSPOSE, n, n, n, 1, left, n, right, n, 0, c, n);
    }

    /**
     * OpenBLAS leaves AVX-512 unused, and runs at half speed, if it does not know the model of the CPU or if the
     * environment names older kernels. It reads the variable as it loads, so this overrides it for this process. A JVM
     * that is held to AVX2 by {@code -XX:UseAVX=2} stands for a machine without AVX-512, and so does OpenBLAS then.
     *
     * @return the kernels asked for, or an empty string
     */
    private static String askForBestCore() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        if (!Files.isReadable(cpuInfo)) {
            return "";
        }
        List<String> needed = List.of(" avx512f", " avx512bw", " avx512dq", " avx512vl");
        try (Stream<String> lines = Files.lines(cpuInfo)) {
            if (lines.noneMatch(line -> needed.stream().allMatch(line::contains))) {
                return "";
            }
        }
        boolean heldToAvx2 =
                ManagementFactory.getRuntimeMXBean().getInputArguments().contains("-XX:UseAVX=2");
        String core = heldToAvx2 ? AVX2_CORE : AVX_512_CORE;
        Function.getFunction(Platform.C_LIBRARY_NAME, "setenv").invokeInt(new Object[] {CORE_VARIABLE, core, 1});
        return core;
    }

    private static native String openblas_get_corename();

    private static native void openblas_set_num_threads(int threads);

    private static native void cblas_dgemv(
            int layout,
            int transA,
            int m,
            int n,
            double alpha,
            Pointer a,
            int lda,
            Pointer x,
            int incX,
            double beta,
            Pointer y,
            int incY);

    private static native void cblas_dgemm(
            int layout,
            int transA,
            int transB,
            int m,
            int n,
            int k,
            double alpha,
            Pointer a,
            int lda,
            Pointer b,
            int ldb,
            double beta,
            Pointer c,
            int ldc);

    private static native void cblas_sgemm(
            int layout,
            int transA,
            int transB,
            int m,
            int n,
            int k,
            float alpha,
            Pointer a,
            int lda,
            Pointer b,
            int ldb,
            float beta,
            Pointer c,
            int ldc);
}
