package dev.sunder.forkjoin.kernel.matrix;

/** The update y ← keep·y + scale·x. If {@code keep} is 0 then y is not read, so a NaN in it is overwritten. */
public record Blend(double keep, double scale) {
    public static final Blend ADD = new Blend(1, 1);
    public static final Blend OVERWRITE = new Blend(0, 1);

    /** Tells whether this is y ← x. */
    public boolean overwrites() {
        return keep == 0 && scale == 1;
    }

    // One accessor per precision, so that a kernel and its twin differ by the type's name alone.

    double keepAsDouble() {
        return keep;
    }

    double scaleAsDouble() {
        return scale;
    }

    float keepAsFloat() {
        return (float) keep;
    }

    float scaleAsFloat() {
        return (float) scale;
    }
}
