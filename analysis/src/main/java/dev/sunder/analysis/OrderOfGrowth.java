package dev.sunder.analysis;

/**
 * A bound as numbers: Θ(base^n · n^exponent · (log n)^logExponent · (log log n)^logLogExponent). The numbers are computed
 * in floating point, so compare them with a tolerance. One within 10^-9 of a whole number is given as that number.
 *
 * @param base 1, unless the growth is exponential
 * @param exponent the power of n, such as log₂ 3 for Karatsuba's recurrence
 * @param logExponent the power of log n
 * @param logLogExponent the power of log log n
 * @since 0.2.0
 */
public record OrderOfGrowth(double base, double exponent, double logExponent, double logLogExponent) {}
