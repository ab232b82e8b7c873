package dev.sunder.forkjoin.kernel;

/**
 * Reproduces a fault of JDK 25's C2 compiler, with nothing but the JDK: {@code java -Xbatch LostObject.java}. It should
 * print -1, and on Temurin 25.0.3 it prints a {@code NullPointerException}.
 *
 * <p>C2 allocates neither box. When a branch that it has never seen taken sends the method back to the interpreter, the
 * JVM makes the box that was chosen, and leaves {@code original} null if that was the other one.
 */
final class LostObject {
    private record Box(int value) {}

    private LostObject() {}

    public static void main(String[] args) {
        for (int i = 0; i < 100_000; i++) {
            choose(i, i % 2 == 0, false);
        }
        try {
            System.out.println(choose(5, false, true));
        } catch (NullPointerException fault) {
            System.out.println(fault);
        }
    }

    private static int choose(int value, boolean keep, boolean rare) {
        Box original = new Box(value);
        return read(keep ? original : new Box(value + 1), rare) + original.value();
    }

    private static int read(Box chosen, boolean rare) {
        return rare ? -chosen.value() : chosen.value();
    }
}
