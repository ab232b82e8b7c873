package dev.sunder.formats;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data lies.
 *
 * @param width the number of columns, less any empty ones at the right
 * @param usualSize the number of cells in most rows, with those empty ones
 * @param numeric the columns that hold mostly numbers in the sample
 * @param header the row that names the columns
 * @param body the sampled rows of data, of which there is at least one
 */
record Layout(
        Separator separator,
        int width,
        int usualSize,
        BitSet numeric,
        @Nullable Row header,
        List<Row> body) {
    long firstLine() {
        return body.get(0).line();
    }

    /** Whether the first column labels the rows, which R and pandas show by leaving its header empty. */
    boolean hasRowLabels() {
        return header != null && width > 1 && header.cell(0).isEmpty();
    }

    /** Whether a row's cells line up with the columns. One cell more or fewer would shift those after it. */
    boolean fits(Row row) {
        return row.size() == usualSize || row.size() == width;
    }
}
