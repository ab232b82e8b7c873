package dev.sunder.formats;

import java.util.Locale;
import java.util.Optional;

/** A format that {@link NumberWriter} writes. {@link NumberReader} tells them apart by content. */
public enum Format {
    /** A row on each line, with commas between the cells and no header. */
    CSV,
    /** A row on each line, with tabs between the cells and no header. */
    TSV,
    /** Matrix Market's array layout, which lists every entry. */
    MATRIX_MARKET,
    /** Matrix Market's coordinate layout, which lists the entries that are not zero. */
    MATRIX_MARKET_COORDINATE,
    /** NumPy's {@code .npy}: version 1.0, little-endian, in C order. */
    NPY;

    /**
     * Returns the format that a file's name stands for, in any letter case and with or without a final {@code .gz}.
     *
     * @param fileName a name that ends in {@code .csv}, {@code .tsv}, {@code .tab}, {@code .mtx}, {@code .mm} or {@code
     *     .npy}
     * @return the format, or nothing for any other name
     */
    public static Optional<Format> forFileName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        return Optional.ofNullable(
                switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
                    case ".csv" -> CSV;
                    case ".tsv", ".tab" -> TSV;
                    case ".mtx", ".mm" -> MATRIX_MARKET;
                    case ".npy" -> NPY;
                    default -> null;
                });
    }
}
