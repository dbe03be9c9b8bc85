package org.castella.exchange.xlsx;

/** Cell addresses such as {@code AB12}. Rows and columns count from 0. */
final class CellAddress {
    static final int COLUMNS = 16_384;
    static final int ROWS = 1_048_576;

    private CellAddress() {}

    static String letters(int column) {
        String last = String.valueOf((char) ('A' + column % 26));
        return column < 26 ? last : letters(column / 26 - 1) + last;
    }

    static String of(int row, int column) {
        return letters(column) + (row + 1);
    }

    static String fixed(int row, int column) {
        return "$" + letters(column) + "$" + (row + 1);
    }

    /** The column of a cell, or of the last cell of a range. */
    static int column(String address) {
        int column = 0;
        for (int i = address.indexOf(':') + 1; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    /** Returns the sheet's name as it stands before a range in a formula: {@code 'Summary'!}. */
    static String on(String sheet) {
        return "'" + sheet.replace("'", "''") + "'!";
    }
}
