package org.castella.engine.rules.steel.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;

/** The forces on one cross-section of a member, and the choice of the cross-sections that are checked. */
public record SectionForces(double x, InternalForces forces) {
    /** An interaction may peak between the stations of the single forces. */
    private static final int DIVISIONS = 12;

    /** Forces below 1 N and moments below 100 Nmm are rounding, which must not decide a class. */
    private static final double LEAST_FORCE = 1;

    private static final double LEAST_MOMENT = 100;

    /** In Nmm. It is smaller than the least moment, because an open section resists far less torque than bending. */
    private static final double LEAST_TORQUE = 1;

    /** The cross-sections to check: the stretches' ends, both sides of each jump, every peak, and even steps between. */
    public static List<SectionForces> along(ForceDiagram diagram, List<MemberStretch> stretches) {
        double[] stations = stations(diagram);
        List<SectionForces> cuts = new ArrayList<>();
        for (MemberStretch stretch : stretches) {
            cuts.add(of(stretch.from(), diagram.after(stretch.from())));
            double last = stretch.from();
            for (double x : stations) {
                if (x > last + ForceDiagram.SAME_POINT && x < stretch.to() - ForceDiagram.SAME_POINT) {
                    InternalForces before = diagram.before(x);
                    InternalForces after = diagram.after(x);
                    cuts.add(of(x, before));
                    if (!after.equals(before)) {
                        cuts.add(of(x, after));
                    }
                    last = x;
                }
            }
            cuts.add(of(stretch.to(), diagram.before(stretch.to())));
        }
        return cuts;
    }

    private static double[] stations(ForceDiagram diagram) {
        double[] peaks = diagram.stations();
        double[] all = Arrays.copyOf(peaks, peaks.length + DIVISIONS + 2);
        for (int i = 0; i < DIVISIONS; i++) {
            all[peaks.length + i] = diagram.length() * i / DIVISIONS;
        }
        all[all.length - 2] = diagram.peak(Component.VZ).x();
        all[all.length - 1] = diagram.peak(Component.N).x();
        Arrays.sort(all);
        return all;
    }

    public static SectionForces of(double x, InternalForces raw) {
        return new SectionForces(
                x,
                new InternalForces(
                        clean(raw.n(), LEAST_FORCE),
                        clean(raw.vy(), LEAST_FORCE),
                        clean(raw.vz(), LEAST_FORCE),
                        clean(raw.mx(), LEAST_TORQUE),
                        clean(raw.my(), LEAST_MOMENT),
                        clean(raw.mz(), LEAST_MOMENT)));
    }

    /** The axial force if it compresses, as a positive number; else zero. */
    public double compression() {
        return Math.max(0, -forces.n());
    }

    private static double clean(double value, double least) {
        return Math.abs(value) < least ? 0 : value;
    }
}
