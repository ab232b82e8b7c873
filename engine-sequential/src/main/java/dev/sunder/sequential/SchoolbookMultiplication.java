package dev.sunder.sequential;

import java.math.BigInteger;

/** Long multiplication in base 2^32: Θ(n²). */
final class SchoolbookMultiplication {
    private SchoolbookMultiplication() {}

    static BigInteger multiply(BigInteger x, BigInteger y) {
        long[] a = Digits.of(x);
        long[] b = Digits.of(y);
        long[] product = new long[a.length + b.length];
        for (int i = 0; i < a.length; i++) {
            long carry = 0;
            for (int j = 0; j < b.length; j++) {
                long sum = a[i] * b[j] + product[i + j] + carry; // at most 2^64 − 1, read as unsigned
                product[i + j] = sum & Digits.MASK;
                carry = sum >>> Digits.BITS;
            }
            product[i + b.length] = carry;
        }
        return Digits.toNumber(product);
    }
}
