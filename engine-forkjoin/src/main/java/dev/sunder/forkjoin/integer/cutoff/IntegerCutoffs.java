package dev.sunder.forkjoin.integer.cutoff;

import dev.sunder.forkjoin.transform.TransformSwitch;

/**
 * Where the integer algorithms switch, in limbs of the shorter factor unless stated. The benchmarks in {@code
 * dev.sunder.bench.integers} set them.
 */
public final class IntegerCutoffs {
    public static final IntegerCutoffs TUNED = builder().build();

    private final int jdk;
    private final int karatsuba;
    private final int toomCook;
    private final int ntt;
    private final int fork;
    private final int format;
    private final int parse;
    private final int halfGcd;

    private IntegerCutoffs(Builder builder) {
        this.jdk = builder.jdk;
        this.karatsuba = builder.karatsuba;
        this.toomCook = builder.toomCook;
        this.ntt = builder.ntt;
        this.fork = builder.fork;
        this.format = builder.format;
        this.parse = builder.parse;
        this.halfGcd = builder.halfGcd;
    }

    /** Starts from the tuned values. */
    public static Builder builder() {
        return new Builder();
    }

    /** Below this {@code AUTO} leaves a balanced product to {@code BigInteger}: see {@link JdkThresholds}. */
    public int jdk() {
        return jdk;
    }

    /** From here Karatsuba's saved product outweighs its additions; at least 2. */
    public int karatsuba() {
        return karatsuba;
    }

    /** From here pinned Toom-Cook splits, instead of using long multiplication; at least 5. */
    public int toomCook() {
        return toomCook;
    }

    /** From this harmonic mean of the lengths {@code AUTO} takes the transform, on the widest kernel. */
    public int ntt() {
        return ntt;
    }

    /** From here the parts of a product take 5 µs or more, and so may run on other threads; at least 2. */
    public int fork() {
        return fork;
    }

    /**
     * Up to this many limbs, on the widest kernel, a part of a number is turned into text one limb at a time. So is a
     * whole number of half as many again.
     */
    public int format() {
        return format;
    }

    /** Up to this many limbs, a part of a number is read from text one limb at a time. */
    public int parse() {
        return parse;
    }

    /** Up to this many limbs, a half-gcd is left to Lehmer's algorithm; at least 2. */
    public int halfGcd() {
        return halfGcd;
    }

    /** Takes {@link #jdk}, in any unit, from the widest kernel to this JVM's, where the crossover comes later. */
    static long jdkOnThisKernel(long size) {
        return switch (TransformSwitch.INSTANCE.current().leafLength()) {
            case 8 -> size;
            case 4 -> size * 3 / 2;
            default -> size * 5 / 2;
        };
    }

    /** The same for {@link #ntt} and {@link #format}. Karatsuba forks earlier than the transform, which shows most against the portable kernel. */
    public static long nttOnThisKernel(long size) {
        return switch (TransformSwitch.INSTANCE.current().leafLength()) {
            case 8 -> size;
            case 4 -> size * 5 / 4;
            case 2 -> size * 5 / 2;
            default -> size * 10 / 3;
        };
    }

    /** Sets cutoffs by name, so that tests can lower them. */
    public static final class Builder {
        private int jdk = 96;
        private int karatsuba = 56;
        private int toomCook = 140;
        private int ntt = 60;
        private int fork = 192;
        private int format = 60;
        private int parse = 24;
        private int halfGcd = 200;

        private Builder() {}

        public Builder jdk(int value) {
            jdk = value;
            return this;
        }

        public Builder karatsuba(int value) {
            karatsuba = value;
            return this;
        }

        public Builder toomCook(int value) {
            toomCook = value;
            return this;
        }

        public Builder ntt(int value) {
            ntt = value;
            return this;
        }

        public Builder fork(int value) {
            fork = value;
            return this;
        }

        public Builder format(int value) {
            format = value;
            return this;
        }

        public Builder parse(int value) {
            parse = value;
            return this;
        }

        public Builder halfGcd(int value) {
            halfGcd = value;
            return this;
        }

        public IntegerCutoffs build() {
            return new IntegerCutoffs(this);
        }
    }
}
