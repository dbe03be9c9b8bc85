package org.castella.plugin.report.drawing;

import java.util.stream.IntStream;

/** Maps a range of values on to a range of the drawing. */
record Scale(double least, double most, double from, double to) {
    double at(double value) {
        return most > least ? from + (to - from) * (value - least) / (most - least) : (from + to) / 2;
    }

    /** Drawing units for one unit of value. */
    double factor() {
        return (to - from) / (most - least);
    }

    /** About so many round values within the range. */
    double[] ticks(int count) {
        if (!(most > least) || !Double.isFinite(most - least)) {
            return new double[] {least};
        }
        double rough = (most - least) / count;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        double first = Math.ceil(least / step - 1e-9);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> (first + i) * step)
                .filter(value -> value <= most + 1e-9 * step)
                .toArray();
    }
}
