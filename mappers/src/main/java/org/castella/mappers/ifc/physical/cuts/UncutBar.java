package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyMeasures;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Prism;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.geometry.SurfaceMesh;
import org.castella.mappers.ifc.source.OutlineSections;
import org.castella.mappers.ifc.source.PlacedSection;
import org.castella.mappers.ifc.source.ProfileSections;
import org.jspecify.annotations.Nullable;

/**
 * The straight bar that a body was cut from.
 *
 * @param profile null when it was measured
 * @param axes on the section's mid-depth: x along the bar, y to its top flange, so that xy is the web's plane
 */
public record UncutBar(PlacedSection shaped, @Nullable Entity profile, Placement axes) {

    public Section section() {
        return shaped.section();
    }

    /** Takes the section from the profile of a plain extrusion, or else measures it by cutting across the body. */
    public static UncutBar of(Body body, ProfileSections profiles) {
        Body base = body.uncut();
        if (base instanceof Body.Swept swept) {
            base = swept.longest();
        }
        if (base instanceof Prism prism && prism.profile() != null && isPlain(prism.frame())) {
            PlacedSection shaped = profiles.of(prism.profile());
            Placement across = new Placement(
                    prism.frame().origin(),
                    prism.frame().x(),
                    prism.frame().y(),
                    prism.frame().z().unit());
            if (!prism.profile().type().endsWith("VOIDS") || !(shaped.section() instanceof OtherSection)) {
                return placed(shaped, prism.profile(), across);
            }
        }
        return measured(base);
    }

    /** Whether an extrusion is neither scaled nor skew. */
    private static boolean isPlain(Placement sweep) {
        return Math.abs(sweep.x().length() - 1) < 1e-6
                && Math.abs(sweep.y().length() - 1) < 1e-6
                && Math.abs(sweep.z().unit().dot(sweep.x().cross(sweep.y()))) > 1 - 1e-9;
    }

    private static UncutBar placed(PlacedSection shaped, @Nullable Entity profile, Placement across) {
        Placement section = across.place(shaped.axes());
        return new UncutBar(
                shaped,
                profile,
                new Placement(
                        section.origin(), across.z(), section.y(), across.z().cross(section.y())));
    }

    private static UncutBar measured(Body body) {
        List<SurfaceMesh> pieces = body.pieces(false).toList();
        Placement main = BodyMeasures.mainAxes(pieces);
        List<Vector3> axes = Stream.of(main.x(), main.y(), main.z())
                .map(axis -> Map.entry(
                        axis, -BodyMeasures.extent(pieces, main.origin(), axis).length()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        List<UncutBar> readings = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Vector3 along = axes.get(i);
            for (double station : BodyMeasures.stations(body, main.origin(), along)) {
                Placement across =
                        Placement.of(main.origin().plus(along.times(station)), along, axes.get(i == 2 ? 1 : 2));
                Region cut = body.slice(across);
                UncutBar uncutBar = placed(OutlineSections.measure(cut), null, across);
                if (uncutBar.section() instanceof ISection) {
                    return uncutBar;
                }
                // Any bar is a rectangle when it is cut lengthwise, and a cope leaves a tee.
                if (!cut.isEmpty() && (readings.isEmpty() || isThinWalled(uncutBar.section()))) {
                    readings.add(uncutBar);
                }
            }
            UncutBar first = readings.isEmpty() ? null : readings.get(0);
            if (first != null && isThinWalled(first.section()) && isSlender(first, pieces)) {
                return first;
            }
        }
        if (readings.isEmpty()) {
            throw new StepException("its body has no volume");
        }
        UncutBar widest = readings.get(0);
        return isSlender(widest, pieces) && !(widest.section() instanceof OtherSection)
                ? widest
                : readings.stream()
                        .filter(uncutBar -> isThinWalled(uncutBar.section()))
                        .filter(uncutBar -> !(uncutBar.section() instanceof TeeSection) || uncutBar.equals(widest))
                        .findFirst()
                        .orElse(widest);
    }

    private static boolean isThinWalled(Section section) {
        return !(section instanceof OtherSection || section instanceof FlatBar || section instanceof RoundBar);
    }

    private static boolean isSlender(UncutBar uncutBar, List<SurfaceMesh> pieces) {
        return BodyMeasures.extent(pieces, uncutBar.axes.origin(), uncutBar.axes.x())
                        .length()
                > 3 * Math.max(uncutBar.section().depth(), uncutBar.section().width());
    }
}
