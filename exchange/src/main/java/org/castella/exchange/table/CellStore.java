package org.castella.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;

/**
 * Packs each cell of a file into one long: a number as itself, anything else as a NaN whose spare bits give its kind
 * and its place in one shared text. A million cells then take 8 MB and no objects.
 */
final class CellStore {
    static final long EMPTY = 0xFFF8L << 48;
    private static final List<CellKind> KINDS = List.of(CellKind.values());
    private final StringBuilder text = new StringBuilder();
    private final FileLimits limits;
    private long cells;

    CellStore(FileLimits limits) {
        this.limits = limits;
    }

    long number(double value) throws UnreadableFile {
        return Double.isFinite(value) ? Double.doubleToRawLongBits(value) : pack(CellKind.ERROR, "#NUM!");
    }

    /** Packs a text without the spaces around it. If nothing else is left, the cell is empty. */
    long pack(CellKind kind, CharSequence written) throws UnreadableFile {
        CharSequence value = composed(written);
        int from = 0;
        int to = value.length();
        while (from < to && isSpace(value.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(value.charAt(to - 1))) {
            to--;
        }
        if (from == to) {
            return EMPTY;
        }
        FileLimits.require(to - from, FileLimits.CELL_CHARACTERS, "characters in one cell");
        FileLimits.require((long) text.length() + to - from, limits.characters(), "characters of text");
        long packed = EMPTY | (long) KINDS.indexOf(kind) << 48 | (long) (to - from) << 32 | text.length();
        for (int i = from; i < to; i++) {
            char c = value.charAt(i);
            text.append(c > 127 && isSpace(c) ? ' ' : c);
        }
        return packed;
    }

    void count(int moreCells, int rowsOnSheet) throws UnreadableFile {
        cells += moreCells;
        FileLimits.require(cells, limits.cells(), "cells");
        FileLimits.require(rowsOnSheet, limits.rows(), "rows on one sheet");
    }

    static CellKind kind(long cell) {
        return (cell & EMPTY) == EMPTY ? KINDS.get((int) (cell >>> 48) & 7) : CellKind.NUMBER;
    }

    String text(long cell) {
        if (kind(cell) == CellKind.NUMBER) {
            double value = Double.longBitsToDouble(cell);
            return value == (int) value
                    ? Integer.toString((int) value)
                    : BigDecimal.valueOf(value)
                            .round(new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString();
        }
        return text.substring((int) cell, (int) cell + (int) (cell >>> 32 & 0xFFFF));
    }

    /** macOS may store an accent apart from its letter. */
    private static CharSequence composed(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300 && text.charAt(i) < 0x370) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
