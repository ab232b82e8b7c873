package dev.sunder.forkjoin.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import org.slf4j.LoggerFactory;

/**
 * Decides, once, between vector and scalar kernels, and logs why.
 *
 * <p>The Vector API works everywhere, but is slower than scalar code by orders of magnitude unless C2 turns it into
 * instructions. So is {@link Math#fma} without hardware for it. Hence both are used only where the JVM confirms them.
 */
public final class Platform {
    private static final int NARROWEST_BITS = 128;
    private static final int WIDEST_BITS = 512;

    private static final boolean FMA = option("UseFMA").equals("true");
    private static final boolean INTEL = option("UseXmmI2D").equals("false");
    private static final String OBSTACLE = findObstacle();
    private static final int VECTOR_BITS = OBSTACLE.isEmpty() ? Math.min(Vectors.preferredBits(), WIDEST_BITS) : 0;

    static {
        LoggerFactory.getLogger(Platform.class).info("Using {}", describe());
    }

    private Platform() {}

    /** Returns 128, 256 or 512; or 0 if no class that uses the Vector API may be loaded. */
    public static int vectorBits() {
        return VECTOR_BITS;
    }

    /** Tells whether {@link Math#fma} is one instruction. It always is where there are vectors. */
    public static boolean hasFma() {
        return FMA;
    }

    /**
     * Tells Intel's processors from AMD's, for tuning alone. Java has no call for that, but HotSpot has an option that
     * exists only on x86, and that it turns on only for AMD.
     */
    public static boolean isIntel() {
        return INTEL;
    }

    /** Returns the JDK's feature release, such as 17. */
    public static int jdk() {
        return Runtime.version().feature();
    }

    /** Says which kernels run, and why. */
    public static String describe() {
        return VECTOR_BITS > 0 ? VECTOR_BITS + "-bit vector kernels" : "scalar kernels, because " + OBSTACLE;
    }

    /** Returns what rules out the vector kernels, or an empty string. */
    private static String findObstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return "the JVM was started without --add-modules jdk.incubator.vector";
        }
        if (option("TieredStopAtLevel").isEmpty()) {
            return "the JVM's options cannot be read (it is not HotSpot, or lacks the module jdk.management)";
        }
        if (!compilesWithC2()) {
            return "the C2 compiler is off";
        }
        if (!FMA) {
            return "the JVM does not use hardware FMA";
        }
        try {
            return Vectors.preferredBits() < NARROWEST_BITS ? "vectors are narrower than 128 bits" : "";
        } catch (LinkageError e) {
            return "the Vector API did not load: " + e;
        }
    }

    private static boolean compilesWithC2() {
        boolean stopsEarly = option("TieredCompilation").equals("true")
                && !option("TieredStopAtLevel").equals("4");
        return option("UseCompiler").equals("true")
                && !stopsEarly
                && !option("CompilationMode").equals("quick-only");
    }

    /** Returns the value of a HotSpot option, or an empty string if this JVM does not tell. */
    private static String option(String name) {
        try {
            return HotSpot.option(name);
        } catch (LinkageError | RuntimeException e) {
            return "";
        }
    }

    /** A class apart, so that {@link Platform} links without the module {@code jdk.management}. */
    private static final class HotSpot {
        private static final HotSpotDiagnosticMXBean BEAN =
                ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);

        static String option(String name) {
            return BEAN.getVMOption(name).getValue();
        }
    }

    /** A class apart, so that {@link Platform} links without the module {@code jdk.incubator.vector}. */
    private static final class Vectors {
        static int preferredBits() {
            return DoubleVector.SPECIES_PREFERRED.vectorBitSize();
        }
    }
}
