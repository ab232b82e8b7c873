package dev.sunder.api;

import java.math.BigInteger;
import java.util.Objects;

/**
 * A complex number whose parts are integers of any size.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 * @see Integers#multiply(GaussianInteger, GaussianInteger)
 */
public record GaussianInteger(BigInteger real, BigInteger imaginary) {
    /**
     * Creates the number {@code real + imaginary·i}.
     *
     * @param real the real part
     * @param imaginary the imaginary part
     * @throws NullPointerException if a part is null
     */
    public GaussianInteger {
        Objects.requireNonNull(real, "real");
        Objects.requireNonNull(imaginary, "imaginary");
    }
}
