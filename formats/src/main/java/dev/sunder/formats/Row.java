package dev.sunder.formats;

import java.util.List;

/** A row of a table: the line on which it starts, and its cells without their quotes and surrounding spaces. */
record Row(long line, List<String> cells) {
    int size() {
        return cells.size();
    }

    /** The cell at a position, which is empty past the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int filled() {
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        return filled;
    }

    /** The row for a message. */
    String quoted(Separator separator) {
        return FormatException.quote(
                String.join(String.valueOf(separator.symbol).replace('\t', ' '), cells));
    }
}
