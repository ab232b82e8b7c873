package dev.sunder.bench.sorting;

import dev.sunder.bench.PeerUnavailableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * NumPy in a child process, which holds its own copy of the input. One byte through a pipe starts an operation and one
 * reports its end, which adds some tens of microseconds.
 */
final class NumPy implements AutoCloseable {
    private static final String SERVER = """
            import sys
            import numpy as np
            dtype, size, operation = np.dtype(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
            orders, replies = sys.stdin.buffer, sys.stdout.buffer
            source = np.frombuffer(orders.read(size), dtype)
            work = source.copy()

            def sort():
                work.sort()
                return work

            def argsort():
                return np.argsort(source)

            def median():
                return np.median(source)

            def partition():
                # The median of an even count by one selection, which is several times as fast as np.median.
                half = len(source) // 2
                parts = np.partition(source, half)
                return (parts[:half].max() + parts[half]) / 2

            while order := orders.read(1):
                if order == b"r":
                    np.copyto(work, source)
                elif order == b"x":
                    result = globals()[operation]()
                elif operation == "argsort":
                    # The default may order equal keys in any way, so results are compared with the stable kind.
                    result = np.argsort(source, kind="stable")
                replies.write(result.tobytes() if order == b"g" else b".")
                replies.flush()
            """;

    private final Process python;

    /** The operation is {@code sort}, {@code argsort}, {@code median} or {@code partition}. */
    NumPy(String operation, Object array) throws InterruptedException {
        requireNumPy();
        byte[] bytes = bytesOf(array);
        String type = array instanceof int[] ? "int32" : array instanceof long[] ? "int64" : "float64";
        try {
            python = new ProcessBuilder("python3", "-c", SERVER, type, Integer.toString(bytes.length), operation)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            python.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Undoes a sort. */
    void reset() {
        ask('r', 1);
    }

    void run() {
        ask('x', 1);
    }

    /** Runs the operation, and tells whether its result has the same bytes as an array. */
    boolean gives(Object array) {
        run();
        byte[] expected = bytesOf(array);
        return Arrays.equals(ask('g', expected.length), expected);
    }

    /** Returns the bytes of the last run's result, which is of the given array's type and length. */
    byte[] lastResult(Object like) {
        return ask('g', byteLength(like));
    }

    @Override
    public void close() {
        python.destroy();
    }

    private byte[] ask(char order, int length) {
        try {
            python.getOutputStream().write(order);
            python.getOutputStream().flush();
            byte[] reply = python.getInputStream().readNBytes(length);
            if (reply.length < length) {
                throw new IOException("python3 ended after " + reply.length + " of " + length + " bytes");
            }
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void requireNumPy() throws InterruptedException {
        try {
            Process probe = new ProcessBuilder("python3", "-c", "import numpy")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (probe.waitFor() != 0) {
                throw new PeerUnavailableException("python3 cannot import NumPy");
            }
        } catch (IOException e) {
            throw new PeerUnavailableException("python3 is not installed", e);
        }
    }

    private static int byteLength(Object array) {
        return Math.multiplyExact(Array.getLength(array), array instanceof int[] ? Integer.BYTES : Long.BYTES);
    }

    static byte[] bytesOf(Object array) {
        byte[] bytes = new byte[byteLength(array)];
        ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        if (array instanceof int[] ints) {
            view.asIntBuffer().put(ints);
        } else if (array instanceof long[] longs) {
            view.asLongBuffer().put(longs);
        } else {
            view.asDoubleBuffer().put((double[]) array);
        }
        return bytes;
    }
}
