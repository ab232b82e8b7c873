package dev.sunder.bench;

/** A mean, and the half-width of its 95% confidence interval. */
record Estimate(double mean, double error) {
    /** Treats the two errors as independent. */
    Estimate over(Estimate divisor) {
        double ratio = mean / divisor.mean;
        return new Estimate(ratio, ratio * Math.hypot(error / mean, divisor.error / divisor.mean));
    }
}
