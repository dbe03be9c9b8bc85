package org.castella.mappers.table;

/** Finds to how many decimals a column was rounded, which a workbook's numbers no longer show. */
final class Digits {
    private static final double MOST = 1e7;
    private double scale = 1;

    double see(double value) {
        while (scale < MOST && Math.abs(value * scale - Math.rint(value * scale)) > 1e-4) {
            scale *= 10;
        }
        return value;
    }

    double step() {
        return 1 / scale;
    }
}
