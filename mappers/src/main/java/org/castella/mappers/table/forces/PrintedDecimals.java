package org.castella.mappers.table.forces;

/** Finds to how many decimals a column was rounded, which a workbook's numbers no longer show. */
final class PrintedDecimals {
    private static final double MOST = 1e7;
    private double scale = 1;

    /** Takes a value into account, and returns it. */
    double see(double value) {
        while (scale < MOST && Math.abs(value * scale - Math.rint(value * scale)) > 1e-4) {
            scale *= 10;
        }
        return value;
    }

    /** The size of the last decimal that any value has had. */
    double step() {
        return 1 / scale;
    }
}
