package dev.sunder.formats;

import static dev.sunder.formats.FormatException.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects numbers whose count and type are known only at the end. They lie in blocks, so that growing copies nothing.
 * A whole number is never rounded: if the type that the others need cannot hold it, the input is refused.
 */
final class Values {
    private static final int BLOCK_LENGTH = 1 << 13;

    private final Text text;
    private final List<Block> blocks = new ArrayList<>();
    private Block last = new Block(0);
    private long size;
    private long missing;
    private boolean whole = true;

    /** The fault to report if all the numbers turn out to be whole. */
    private @Nullable FormatException beyondLong;

    /** The fault to report if they do not. */
    private @Nullable FormatException beyondDouble;

    Values(Text text) {
        this.text = text;
    }

    /** Adds a number in Java's syntax, and returns the double nearest to it. */
    double add(String number, long line) throws FormatException {
        if (!Numerals.isWhole(number)) {
            double value = Numerals.toDouble(number, text, line);
            add(value);
            return value;
        }
        try {
            long value = Long.parseLong(number);
            if (Block.outgrowsDouble(value)) {
                noteBeyondDouble(number, line);
            }
            reserve().addWhole(value);
            return (double) value;
        } catch (NumberFormatException e) {
            if (beyondLong == null) {
                beyondLong = text.error(line, quote(number) + " is beyond the range of a 64-bit integer");
            }
            double value = Numerals.toDouble(number, text, line);
            if (!number.endsWith("0") && new BigDecimal(value).compareTo(new BigDecimal(number)) != 0) {
                noteBeyondDouble(number, line);
            }
            reserve().addReal(value);
            return value;
        }
    }

    void add(double value) throws FormatException {
        reserve().addReal(value);
        whole = false;
    }

    void add(Block block) throws FormatException {
        grow(block.size());
        blocks.add(block);
        last = block;
        whole &= block.isWhole();
    }

    void padTo(int length) throws FormatException {
        while (size < length) {
            add(0.0);
        }
    }

    void addMissing(long count) {
        missing += count;
    }

    void noteBeyondDouble(String number, long line) {
        if (beyondDouble == null) {
            beyondDouble = text.error(
                    line,
                    quote(number) + " would be rounded, because other numbers here are not whole and need doubles");
        }
    }

    private Block reserve() throws FormatException {
        grow(1);
        if (last.isFull()) {
            last = new Block(BLOCK_LENGTH);
            blocks.add(last);
        }
        return last;
    }

    private void grow(int count) throws FormatException {
        size += count;
        if (size > Limits.MAX_ENTRIES) {
            throw text.error(0, "has more than " + Limits.MAX_ENTRIES + " numbers, which is the limit");
        }
    }

    int size() {
        return (int) size;
    }

    boolean isWhole() {
        return whole;
    }

    Column toColumn() throws FormatException {
        return whole ? new Column.OfLong(toLongs(), missing) : new Column.OfDouble(toDoubles(), missing);
    }

    long[] toLongs() throws FormatException {
        if (beyondLong != null) {
            throw beyondLong;
        }
        long[] values = new long[size()];
        int at = 0;
        for (Block block : blocks) {
            block.copyTo(values, at);
            at += block.size();
        }
        return values;
    }

    double[] toDoubles() throws FormatException {
        if (beyondDouble != null) {
            throw beyondDouble;
        }
        double[] values = new double[size()];
        int at = 0;
        for (Block block : blocks) {
            block.copyTo(values, at);
            at += block.size();
        }
        return values;
    }
}
