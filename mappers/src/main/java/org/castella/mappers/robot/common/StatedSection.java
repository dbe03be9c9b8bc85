package org.castella.mappers.robot.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;

/**
 * What Robot prints of a section, in mm; zero where it prints nothing. It does not print the shape: that is the one
 * which, with these dimensions, has these properties.
 *
 * @param inertiaStep the last printed digit of the second moments
 */
public record StatedSection(
        SectionProperties properties, double h, double b, double tw, double tf, double r, double inertiaStep) {
    /** A section made from dimensions must have the stated properties within this share. */
    private static final double BUILT = 0.02;

    /** Catalogues differ by this much in their corner radii and their rounding. */
    private static final double NAMED = 0.05;

    /** Depths and widths are printed to the millimetre. */
    private static final double SIZE_ROUNDING = 1.1;

    /** From the six values in Robot's order: AX, AY, AZ, IX, IY and IZ. */
    public static SectionProperties properties(double[] printed) {
        return new SectionProperties(
                printed[0], printed[4], printed[5], printed[3], 0, 0, 0, 0, 0, printed[1], printed[2]);
    }

    /** The first thing in which a section of the catalogue is not this one. */
    public Optional<String> differenceFrom(Section named) {
        return difference(named, NAMED);
    }

    /** Whether it is the given section with steel added, so that checking the given one is on the safe side. */
    public boolean encloses(Section named) {
        SectionProperties other = named.properties();
        return properties.area() > (1 + NAMED) * other.area()
                && properties.iy() >= other.iy()
                && (properties.iz() == 0 || properties.iz() >= other.iz())
                && (h == 0 || h < 1.1 * named.depth());
    }

    /** The shape that has these dimensions and properties. Empty unless the area and both second moments are stated. */
    public Optional<Section> built(String name) {
        if (!(h > 0 && b > 0 && properties.area() > 0 && properties.iy() > 0 && properties.iz() > 0)) {
            return Optional.empty();
        }
        return shapes(name).stream()
                .filter(shape -> difference(shape, BUILT).isEmpty() && hasTorsionOf(shape))
                .findFirst()
                .or(this::weldedBox);
    }

    /** A box with sharp corners, taken as the tube of its size, which has a little less steel. */
    private Optional<Section> weldedBox() {
        double inner = (b - 2 * tw) * (h - 2 * tf);
        double iy = (b * h * h * h - inner * Math.pow(h - 2 * tf, 2)) / 12;
        return tw > 0
                        && tw == tf
                        && 5 * tw < Math.min(h, b)
                        && Math.abs((b * h - inner) / properties.area() - 1) < BUILT
                        && Math.abs(iy / properties.iy() - 1) < BUILT
                ? Optional.<Section>of(new RectangularTube(h, b, tw, true)).filter(this::hasTorsionOf)
                : Optional.empty();
    }

    private List<Section> shapes(String name) {
        List<Section> shapes = new ArrayList<>(List.of(new RoundBar(h), new FlatBar(h, b)));
        if (tw > 0 && tf > 0 && r >= 0 && tw + 2 * r < b && 2 * (tf + r) < h) {
            shapes.add(ISection.of(name, h, b, tw, tf, r));
            shapes.add(new Channel(name, h, b, tw, tf, r, 0, 0));
            shapes.add(new TeeSection(h, b, tw, tf, r));
        }
        // The table does not print the slope of a flange.
        Stream.of("UPN ", "IPN ")
                .forEach(series -> Sections.find(series + Math.round(h)).ifPresent(shapes::add));
        // A tube's wall follows from its area. How it was made does not: cold-formed has the lower buckling curve.
        shapes.add(withWall(t -> new CircularTube(h, t, true)));
        shapes.add(withWall(t -> new RectangularTube(h, b, t, true)));
        return shapes;
    }

    /** Finds by bisection the wall that gives a tube the stated area. */
    private Section withWall(DoubleFunction<Section> tube) {
        double thin = 0.1;
        double thick = Math.max(thin, Math.min(h, b) / 5);
        while (thick - thin > 0.001) {
            double t = (thin + thick) / 2;
            if (tube.apply(t).properties().area() < properties.area()) {
                thin = t;
            } else {
                thick = t;
            }
        }
        return tube.apply(Math.rint(thick * 10) / 10);
    }

    /** Formulas for the torsion constant differ, but it tells an open section from a closed one. */
    private boolean hasTorsionOf(Section shape) {
        double own = shape.properties().it();
        return properties.it() <= inertiaStep || (own < 2 * properties.it() && properties.it() < 2 * own);
    }

    private Optional<String> difference(Section section, double share) {
        SectionProperties other = section.properties();
        // An angle's axes may be its principal ones or those of its legs.
        double axes = section instanceof Angle ? 0 : 1;
        return Stream.of(
                        compared("I_y", axes * properties.iy(), other.iy(), share, inertiaStep, Unit.MM4),
                        compared("A", properties.area(), other.area(), share, 1, Unit.MM2),
                        compared("I_z", axes * properties.iz(), other.iz(), 2 * share, inertiaStep, Unit.MM4),
                        compared("h", axes * h, section.depth(), share / 5, SIZE_ROUNDING, Unit.MM),
                        compared("b", axes * b, section.width(), share / 5, SIZE_ROUNDING, Unit.MM))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> compared(
            String symbol, double stated, double other, double share, double step, Unit unit) {
        return stated == 0 || Math.abs(stated - other) <= share * other + step
                ? Optional.empty()
                : Optional.of(symbol + " = " + unit.text(stated) + ", but the catalogue's section of that name has "
                        + unit.text(other));
    }
}
