/**
 * Big integers and polynomials, beside GMP, Apfloat and the JDK. Sunder's times include the conversions from and to
 * {@code BigInteger}; each peer works on its own type, converted beforehand. It may use the engines' public API, JMH and
 * the peers.
 */
@NullMarked
package dev.sunder.bench.integers;

import org.jspecify.annotations.NullMarked;
