package dev.sunder.formats;

import static dev.sunder.formats.FormatException.quote;

import dev.sunder.formats.FormatException.Setting;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Holds the numbers of a table to one decimal mark. The first number that allows only one mark decides, so {@code
 * 1,500} is read in the light of a {@code 2,5} or {@code 1,500,000} near it.
 */
final class DecimalMark {
    private static final char OPEN = '?';

    private final Text text;
    private char mark = OPEN;

    /** The number that decided, for messages. Empty if the caller or the default did. */
    private String witness = "";

    /** Whether {@code 1.500} is one and a half where no number says otherwise. */
    private boolean pointByDefault;

    /** Decides from the sampled rows where they allow it: by the columns that are read, and failing those by the rest. */
    DecimalMark(Text text, Settings settings, Layout layout, IntPredicate isRead) {
        this.text = text;
        if (settings.decimalMark != null) {
            mark = settings.decimalMark;
            return;
        }
        boolean pointElsewhere = false;
        boolean commaElsewhere = false;
        for (Row row : layout.body()) {
            List<String> cells = row.cells();
            for (int i = 0; i < cells.size(); i++) {
                String cell = cells.get(i);
                char only = onlyMark(cell);
                if (only != OPEN && isRead.test(i)) {
                    decide(only, cell);
                    return;
                }
                pointElsewhere |= only == '.' && cell.indexOf('.') >= 0;
                commaElsewhere |= only == ',' && cell.indexOf(',') >= 0;
            }
        }
        // In another column 1,2 may be a list. Only semicolons make it safe to take that for a decimal comma.
        boolean semicolons = layout.separator() == Separator.SEMICOLON;
        if (pointElsewhere != commaElsewhere && (pointElsewhere || semicolons)) {
            mark = pointElsewhere ? '.' : ',';
        }
        pointByDefault = !semicolons && !commaElsewhere;
    }

    private static char onlyMark(String cell) {
        boolean point = Numerals.respell(cell, '.') != null;
        boolean comma = Numerals.respell(cell, ',') != null;
        return point == comma ? OPEN : point ? '.' : ',';
    }

    private void decide(char decided, String cell) {
        mark = decided;
        witness = cell;
    }

    /** Whether every number with a point in it can be taken at face value. */
    boolean allowsPoint() {
        return mark == '.' || (mark == OPEN && pointByDefault);
    }

    /** Records that numbers were read with a decimal point. */
    void sawPoint() {
        mark = '.';
    }

    /** The cell's number in Java's syntax. */
    String respell(String cell, long line) throws FormatException {
        if (mark == OPEN) {
            String point = Numerals.respell(cell, '.');
            String comma = Numerals.respell(cell, ',');
            if (point == null || comma == null) {
                decide(point == null ? ',' : '.', cell);
            } else if (point.equals(comma)) {
                return point;
            } else if (pointByDefault && !Numerals.isWhole(point)) {
                decide('.', cell);
            } else {
                throw text.error(line, quote(cell) + " may be " + point + " or " + comma, Setting.DECIMAL_MARK);
            }
        }
        String java = Numerals.respell(cell, mark);
        if (java == null) {
            throw notANumber(cell, line);
        }
        return java;
    }

    private FormatException notANumber(String cell, long line) {
        if (Numerals.complexParts(cell) != null) {
            return text.error(line, quote(cell) + " is complex, and complex numbers have no order");
        }
        if (!Numerals.isNumber(cell)) {
            return text.error(line, quote(cell) + " is not a number");
        }
        String problem = quote(cell) + " is not a number with a decimal " + (mark == '.' ? "point" : "comma")
                + (witness.isEmpty() ? "" : ", as " + quote(witness) + " is");
        return text.error(line, problem, Setting.DECIMAL_MARK);
    }
}
