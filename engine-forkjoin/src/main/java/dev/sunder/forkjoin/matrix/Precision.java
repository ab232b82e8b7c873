package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.schedule.Scratch;

/** What the tasks need to know of one floating-point type, whose arrays are of type {@code A}. */
abstract class Precision<A> {
    static final Precision<double[]> DOUBLE = new Precision<>(MatrixKernel.forDoubles(), Double.MAX_EXPONENT) {
        @Override
        double[] borrow(Scratch scratch, int length) {
            return scratch.doubles(length);
        }

        @Override
        double read(double[] array, int index) {
            return array[index];
        }
    };

    static final Precision<float[]> FLOAT = new Precision<>(MatrixKernel.forFloats(), Float.MAX_EXPONENT) {
        @Override
        float[] borrow(Scratch scratch, int length) {
            return scratch.floats(length);
        }

        @Override
        double read(float[] array, int index) {
            return array[index];
        }
    };

    final MatrixKernel<A> kernel;
    private final int maxExponent;

    private Precision(MatrixKernel<A> kernel, int maxExponent) {
        this.kernel = kernel;
        this.maxExponent = maxExponent;
    }

    abstract A borrow(Scratch scratch, int length);

    abstract double read(A array, int index);

    /** Tells whether a product of three such numbers, summed over any depth, stays clear of overflow and underflow. */
    final boolean isModerate(double x) {
        return Math.abs(Math.getExponent(x)) <= maxExponent / 5;
    }
}
