package org.castella.exchange.table;

import java.util.Locale;

/**
 * The most that one file may hold.
 *
 * @param unpackedBytes of the parts of a workbook that are read
 * @param rows on one sheet, not counting empty ones
 * @param cells on all sheets, counting the empty ones to the left of a row's last
 * @param characters of text in all cells
 */
public record FileLimits(long fileBytes, long unpackedBytes, int rows, long cells, int characters) {
    public static final FileLimits USUAL =
            new FileLimits(200_000_000, 1_000_000_000, 2_000_000, 20_000_000, 100_000_000);
    /** Excel's own limits. */
    static final int COLUMNS = 16_384;

    static final int CELL_CHARACTERS = 32_767;
    /** Of XML elements; a sheet needs about ten. */
    static final int NESTING = 100;

    public static void require(long found, long most, String what) throws UnreadableFile {
        if (found > most) {
            throw new UnreadableFile(
                    UnreadableFile.Reason.TOO_LARGE,
                    String.format(Locale.ROOT, "The file has more than %,d %s.", most, what));
        }
    }
}
