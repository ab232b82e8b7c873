package dev.sunder.forkjoin.kernel.integer;

/** Linear-time arithmetic on unsigned 64-bit limbs. A result may be the same range as an operand. */
public final class Limbs {
    /** 3 times this is 1 modulo 2^64. */
    private static final long ONE_THIRD = 0xAAAA_AAAA_AAAA_AAABL;

    private Limbs() {}

    /** Writes a + b, where b is no longer than a, over as many limbs as a has. Returns the carry. */
    public static long add(Words sum, Words a, Words b) {
        long carry = 0;
        for (int i = 0; i < b.length(); i++) {
            long x = a.get(i);
            long y = b.get(i);
            long partial = x + y;
            sum.set(i, partial + carry);
            // Only a limb of ones passes a carry on. Testing for it keeps successive limbs independent.
            carry = partial == -1 ? carry : carry(x, y, partial);
        }
        return ripple(sum, a, b.length(), carry);
    }

    /** Writes a − b, where b is no longer than a, over as many limbs as a has. Returns the borrow. */
    public static long subtract(Words difference, Words a, Words b) {
        long borrow = 0;
        for (int i = 0; i < b.length(); i++) {
            long x = a.get(i);
            long y = b.get(i);
            long partial = x - y;
            difference.set(i, partial - borrow);
            borrow = partial == 0 ? borrow : borrow(x, y, partial);
        }
        return -ripple(difference, a, b.length(), -borrow);
    }

    /** Writes a's limbs from {@code from} on, plus a step of 0, 1 or −1. Returns what is left of the step. */
    private static long ripple(Words result, Words a, int from, long step) {
        long wrapsAt = step > 0 ? -1 : 0;
        long rest = step;
        int i = from;
        for (; rest != 0 && i < a.length(); i++) {
            long limb = a.get(i);
            result.set(i, limb + step);
            rest = limb == wrapsAt ? step : 0;
        }
        if (result.array() != a.array() || result.offset() != a.offset()) {
            System.arraycopy(a.array(), a.offset() + i, result.array(), result.offset() + i, a.length() - i);
        }
        return rest;
    }

    /** Writes |a − b|, where b is no longer than a, over as many limbs as a has. Returns whether a &lt; b. */
    public static boolean distance(Words distance, Words a, Words b) {
        if (compare(a, b) >= 0) {
            subtract(distance, a, b);
            return false;
        }
        subtract(distance, b, a.first(b.length()));
        distance.range(b.length(), a.length() - b.length()).clear();
        return true;
    }

    /** Flips every bit, in place. */
    public static void complement(Words a) {
        for (int i = 0; i < a.length(); i++) {
            a.set(i, ~a.get(i));
        }
    }

    public static int compare(Words a, Words b) {
        for (int i = Math.max(a.length(), b.length()) - 1; i >= 0; i--) {
            long x = i < a.length() ? a.get(i) : 0;
            long y = i < b.length() ? b.get(i) : 0;
            if (x != y) {
                return Long.compareUnsigned(x, y);
            }
        }
        return 0;
    }

    /** Writes a·2^bits, for 0 to 63 bits, over as many limbs as a has. Returns the limb beyond them. */
    public static long shiftLeft(Words shifted, Words a, int bits) {
        long spill = 0;
        for (int i = 0; i < a.length(); i++) {
            long limb = a.get(i);
            shifted.set(i, limb << bits | spill);
            spill = limb >>> 1 >>> (63 - bits);
        }
        return spill;
    }

    /** Writes ⌊a / 2^bits⌋, for 0 to 63 bits. */
    public static void shiftRight(Words shifted, Words a, int bits) {
        long spill = 0;
        for (int i = a.length() - 1; i >= 0; i--) {
            long limb = a.get(i);
            shifted.set(i, limb >>> bits | spill);
            spill = limb << 1 << (63 - bits);
        }
    }

    /** Writes a / 3 for a multiple of 3, from the lowest limb up: an exact quotient is a product by the inverse. */
    public static void divideExactlyByThree(Words quotient, Words a) {
        long owed = 0;
        for (int i = 0; i < a.length(); i++) {
            long limb = a.get(i);
            long digit = (limb - owed) * ONE_THIRD;
            quotient.set(i, digit);
            owed = multiplyHigh(digit, 3) + borrow(limb, owed, limb - owed);
        }
    }

    /** Writes a·factor + addend over as many limbs as a has. Returns the limb beyond them. */
    public static long multiplyByWord(Words product, Words a, long factor, long addend) {
        long high = addend;
        long carry = 0;
        for (int i = 0; i < a.length(); i++) {
            long x = a.get(i);
            long low = x * factor;
            long partial = low + high;
            product.set(i, partial + carry);
            carry = partial == -1 ? carry : carry(low, high, partial); // as in add
            high = multiplyHigh(x, factor);
        }
        return high + carry;
    }

    /** Adds a·factor to as many limbs of a sum as a has. Returns the limb beyond them. */
    static long addMultiple(Words sum, Words a, long factor) {
        long carry = 0;
        for (int i = 0; i < a.length(); i++) {
            long x = a.get(i);
            long old = sum.get(i);
            long low = x * factor;
            long partial = low + old;
            long high = multiplyHigh(x, factor) + carry(low, old, partial);
            long limb = partial + carry;
            sum.set(i, limb);
            carry = high + carry(partial, carry, limb);
        }
        return carry;
    }

    /** The upper word of an unsigned product. JDK 17 has only the signed one. */
    static long multiplyHigh(long x, long y) {
        return Math.multiplyHigh(x, y) + (x >> 63 & y) + (y >> 63 & x);
    }

    /** The carry out of {@code sum}, which is x + y plus 0 or 1. */
    static long carry(long x, long y, long sum) {
        return ((x & y) | ((x | y) & ~sum)) >>> 63;
    }

    /** The borrow out of {@code difference}, which is x − y. */
    static long borrow(long x, long y, long difference) {
        return ((~x & y) | ((~x | y) & difference)) >>> 63;
    }
}
