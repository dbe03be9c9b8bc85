package org.castella.engine.assembly.stations;

import java.util.List;
import java.util.Set;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;

/**
 * Works out, for one plane of one case, what loads lie between the stations. Statics gives each interval's whole load
 * and its resultant's place; its neighbours tell whether it is spread.
 */
final class InferredLoads {
    /** Shear and moment agree within this share of the plane's greatest shear. */
    private static final double AGREEMENT = 0.02;
    /** A load or a mismatch below this share of the greatest shear in either plane is none. */
    private static final double NEGLIGIBLE = 0.001;

    private static final double SAME_INTENSITY = 0.05;
    /** Above this share of the greatest moment, what a hidden point load would add deserves a warning. */
    private static final double LARGE_DOUBT = 0.1;

    /** The ways to fill the intervals where the stations leave a choice. */
    enum Reading {
        SPREAD,
        POINT,
        SHEARS_FROM_START,
        SHEARS_FROM_END
    }

    private enum Fit {
        SPREAD,
        POINT,
        EITHER,
        NONE
    }

    private final List<Interval> intervals;
    private final Component moment;
    private final PlaneInterval[] bays;
    private final Fit[] fits;
    private final double[] backgrounds;
    private final double negligible;
    private final double agreement;
    private final double greatestMoment;

    InferredLoads(List<Interval> intervals, Component shear, Component moment, Rounding rounding) {
        this.intervals = intervals;
        this.moment = moment;
        double greatestShear = greatest(shear);
        greatestMoment = Math.max(greatest(Component.MY), greatest(Component.MZ));
        negligible = rounding.force() + NEGLIGIBLE * Math.max(greatest(Component.VY), greatest(Component.VZ));
        agreement = negligible + AGREEMENT * greatestShear;
        bays = new PlaneInterval[intervals.size()];
        fits = new Fit[bays.length];
        backgrounds = new double[bays.length];
        for (int i = 0; i < bays.length; i++) {
            Interval in = intervals.get(i);
            // Many programs keep their results in single precision.
            double noise = rounding.force() / 2
                    + (rounding.moment() + 1e-6 * greatestMoment + rounding.position() * greatestShear) / in.length();
            bays[i] = new PlaneInterval(
                    in.length(),
                    shear.of(in.start()),
                    moment.of(in.start()),
                    shear.of(in.end()),
                    moment.of(in.end()),
                    in.isSliver() ? Double.POSITIVE_INFINITY : noise);
        }
        for (int i = 0; i < bays.length; i++) {
            fits[i] = fit(i);
        }
    }

    void addReadingsTo(Set<Reading> readings) {
        for (Fit fit : fits) {
            if (fit == Fit.EITHER) {
                readings.add(Reading.POINT);
            } else if (fit == Fit.NONE) {
                readings.addAll(List.of(Reading.SHEARS_FROM_START, Reading.SHEARS_FROM_END));
            }
        }
    }

    List<PlaneInterval.Curve> curves(int i, Reading reading) {
        PlaneInterval bay = bays[i];
        return switch (fits[i]) {
            case SPREAD -> List.of(bay.spread());
            case POINT -> bay.withPoint(backgrounds[i]);
            case EITHER -> reading == Reading.SPREAD ? List.of(bay.spread()) : bay.withPoint(backgrounds[i]);
            case NONE ->
                List.of(
                        switch (reading) {
                            case SPREAD, POINT -> bay.byMoments();
                            case SHEARS_FROM_START -> bay.byShears(bay.m0() - drift(i - 1, -1));
                            case SHEARS_FROM_END -> bay.byShears(bay.m0() + drift(i, 1));
                        });
        };
    }

    /** With a load that was taken as spread, for want of stations, as one point load if it is above this intensity. */
    List<PlaneInterval.Curve> lumped(int i, double leastIntensity) {
        PlaneInterval bay = bays[i];
        return fits[i] == Fit.SPREAD && isDoubtful(bay) && Math.abs(bay.intensity()) > leastIntensity
                ? bay.withPoint(0)
                : curves(i, Reading.POINT);
    }

    private boolean isDoubtful(PlaneInterval bay) {
        return Math.abs(bay.load()) > negligible
                && Math.abs(bay.load()) * bay.length() / 8 > LARGE_DOUBT * greatestMoment;
    }

    void remark(String name, GravestNotes remarks) {
        for (int i = 0; i < bays.length; i++) {
            PlaneInterval bay = bays[i];
            Interval in = intervals.get(i);
            if (fits[i] == Fit.NONE) {
                remarks.add(
                        StationNote.SHEAR_MOMENT_DISAGREE,
                        Math.abs(bay.mismatch()) * bay.length(),
                        () -> where(name, in) + " the shear goes from "
                                + Unit.KN.text(bay.v0()) + " to " + Unit.KN.text(bay.v1()) + ", but the change of "
                                + symbol() + " needs a mean of " + Unit.KN.text(bay.meanSlope())
                                + ". The diagrams that follow from the shears and from the moments were all checked.");
            } else if (fits[i] != Fit.SPREAD) {
                double force = bay.load() - backgrounds[i] * bay.length();
                double x = in.from() + Math.max(0, Math.min(bay.length(), bay.pointAt(backgrounds[i])));
                String either = fits[i] == Fit.EITHER ? " So does a spread load; both were checked." : "";
                remarks.add(
                        StationNote.POINT_LOAD_INFERRED,
                        Math.abs(force),
                        () -> where(name, in) + " a point load of " + Unit.KN.text(Math.abs(force)) + " at x = "
                                + Unit.MM.text(x) + " explains the shear and " + symbol() + ", and was taken to act."
                                + either);
            } else if (Math.abs(bay.load()) > negligible) {
                double doubt = Math.abs(bay.load()) * bay.length() / 8;
                remarks.add(
                        isDoubtful(bay) ? StationNote.FEW_STATIONS : StationNote.SPREAD_LOAD_ASSUMED,
                        doubt,
                        () -> where(name, in) + " the load of " + Unit.KN.text(Math.abs(bay.load()))
                                + " was taken as spread. As one point load it would change " + symbol() + " by up to "
                                + Unit.KNM.text(doubt) + ".");
            }
        }
    }

    private Fit fit(int i) {
        PlaneInterval bay = bays[i];
        if (bay.excess() > bay.noise() + agreement) {
            return Fit.NONE;
        }
        if (Math.abs(bay.load()) <= negligible || (!bay.centred() && Math.abs(bay.load()) <= agreement)) {
            return Fit.SPREAD;
        }
        if (bay.allowsLinearLoad() && (runsOn(i, -1) || runsOn(i, 1))) {
            return Fit.SPREAD;
        }
        double background = background(i);
        double force = bay.load() - background * bay.length();
        if (bay.centred() && !(Math.abs(force) > agreement)) {
            return Fit.SPREAD;
        }
        boolean fitsInside = Math.abs(bay.mismatch()) <= Math.abs(force) / 2 + bay.noise() + negligible;
        backgrounds[i] = fitsInside ? background : 0;
        double place = bay.pointAt(backgrounds[i]) / bay.length();
        double near = 1e-3 + Math.min(0.25, bay.noise() / Math.abs(bay.load() - backgrounds[i] * bay.length()));
        // A load on the node itself is not in the bar's end shear, so none can be inferred there.
        if (!bay.centred() && ((i == 0 && place < near) || (i == bays.length - 1 && place > 1 - near))) {
            return Fit.NONE;
        }
        return bay.allowsLinearLoad() ? Fit.EITHER : Fit.POINT;
    }

    /** Whether the neighbour on one side carries on the same spread load. */
    private boolean runsOn(int i, int side) {
        if (i + side < 0 || i + side >= bays.length || intervals.get(i + side).isSliver()) {
            return false;
        }
        PlaneInterval bay = bays[i];
        PlaneInterval next = bays[i + side];
        double slack =
                SAME_INTENSITY * Math.abs(bay.intensity()) + negligible / bay.length() + negligible / next.length();
        boolean sameRise =
                (bay.centred() && next.centred()) || Math.abs(bay.rise() - next.rise()) * bay.length() <= 2 * slack;
        return sameRise
                && next.allowsLinearLoad()
                && Math.abs(next.load()) > negligible
                && Math.abs(bay.intensityAt(side) - next.intensityAt(-side)) <= slack;
    }

    /** The lighter of the nearest uniform loads on either side, at most the bay's own; NaN if there is none. */
    private double background(int i) {
        double own = bays[i].intensity();
        double share = Double.NaN;
        for (int side = -1; side <= 1; side += 2) {
            int k = i + side;
            while (k >= 0
                    && k < bays.length
                    && (!bays[k].centred() || intervals.get(k).isSliver())) {
                k += side;
            }
            if (k >= 0 && k < bays.length && !(bays[k].intensity() / own >= share)) {
                share = bays[k].intensity() / own;
            }
        }
        return own * Math.max(0, Math.min(1, share));
    }

    /** By how much the moments outrun the shears over the run of disagreeing bays that starts at this one. */
    private double drift(int from, int step) {
        double sum = 0;
        for (int k = from; k >= 0 && k < bays.length && fits[k] == Fit.NONE; k += step) {
            sum += bays[k].mismatch() * bays[k].length();
        }
        return sum;
    }

    private double greatest(Component component) {
        double size = 0;
        for (Interval in : intervals) {
            size = Math.max(size, Math.max(Math.abs(component.of(in.start())), Math.abs(component.of(in.end()))));
        }
        return size;
    }

    private String symbol() {
        return moment == Component.MY ? "M_y" : "M_z";
    }

    private static String where(String name, Interval in) {
        return "Under " + name + ", between x = " + Numbers.text(in.from()) + " and " + Unit.MM.text(in.to()) + ",";
    }
}
