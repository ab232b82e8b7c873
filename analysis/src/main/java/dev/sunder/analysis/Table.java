package dev.sunder.analysis;

import java.util.ArrayList;
import java.util.List;

/** Rows of text under a header, which the terminal and the web page lay out each in their own way. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    Table(String... header) {
        widths = new int[header.length];
        add(header);
    }

    void add(String... cells) {
        for (int column = 0; column < widths.length; column++) {
            widths[column] = Math.max(widths[column], cells[column].length());
        }
        rows.add(List.of(cells));
    }

    List<String> header() {
        return rows.get(0);
    }

    List<List<String>> body() {
        return rows.subList(1, rows.size());
    }

    /** Right-aligned columns; every line ends with a line feed. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                text.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
            }
            text.append('\n');
        }
        return text.toString();
    }
}
