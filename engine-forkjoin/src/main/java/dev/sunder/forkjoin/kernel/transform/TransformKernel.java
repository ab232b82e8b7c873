package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.integer.Words;

/**
 * One form of the transform's loops, with the block sizes that suit it. The forms order a spectrum differently, so one
 * convolution keeps to one kernel. Both are exact, so its result does not depend on which.
 */
public sealed interface TransformKernel permits PortableTransformKernel, VectorTransformKernel {
    TransformKernel PORTABLE = new PortableTransformKernel();

    /** Returns the kernel on the Vector API. Only a platform with vectors may ask. */
    static TransformKernel vector() {
        return VectorTransformKernel.instance();
    }

    /** The number of coefficients, a power of two up to 8, at which butterflies stop. */
    int leafLength();

    /** Returns the length of the rows into which a transform is best cut. Both are powers of two, from 16 on. */
    int rowLength(int length);

    /** Returns the number of rows, a power of two, that a {@link BandKernel} takes at once. */
    int bandRows(int rowLength);

    Tile newTile(int rows, int width);

    /** Returns the loops for bands of up to so many rows. */
    BandKernel newBandKernel(int rows, int rowLength);

    /**
     * One step of Garner's method, on whole leaves. It replaces the residues x modulo prime k by the digits d[k] =
     * (…((s·x − d[0])·f[0] − d[1])·f[1] …), as residues within B. The lower digits have already replaced theirs.
     *
     * @param factors f[0] to f[k − 1] and then s, all balanced
     */
    void toDigits(Prime p, double[][] residues, int at, int count, double[] factors);

    /** Takes digits to [0, p), and copies them to words. */
    void normalize(Prime p, double[] digits, int at, Words words);

    /** Replaces the digits of columns over three primes by the parts that {@link ThreePrimeSum} adds up. */
    void splitColumns(double[][] digits, int at, int count);
}
