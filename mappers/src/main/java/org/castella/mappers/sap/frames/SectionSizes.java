package org.castella.mappers.sap.frames;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.SapNote;

/** The dimensions of a section in mm (CSI's t3, t2, tf and tw, and the fillet radius), and the shapes that they make. */
record SectionSizes(String name, Facts facts, double h, double b, double tf, double tw, double r) {
    /** Dimensions that differ by less than this share, or by their rounding, are the same. */
    private static final double AGREES = 0.02;

    private static final double ROUNDING = 0.1;

    static SectionSizes of(String name, Facts facts) {
        return new SectionSizes(
                name,
                facts,
                facts.number(
                        FieldQuantity.LENGTH,
                        "t3",
                        "totaldepth",
                        "depth",
                        "outsidediameter",
                        "outerdiameter",
                        "diameter"),
                facts.number(FieldQuantity.LENGTH, "t2", "topflangewidth", "totalwidth", "flangewidth", "width"),
                facts.number(
                        FieldQuantity.LENGTH, "tf", "topflangethickness", "flangethickness", "horizontallegthickness"),
                facts.number(
                        FieldQuantity.LENGTH,
                        "tw",
                        "webthickness",
                        "wallthickness",
                        "stemthickness",
                        "verticallegthickness"),
                facts.number(FieldQuantity.LENGTH, "filletradius", "filletrad"));
    }

    /**
     * The section of a family of shapes.
     *
     * @param listed the catalogue's section of this name. If it has these dimensions, it gives what the tables do not:
     *     radii, the slope of flanges, and how a tube was made.
     */
    Section section(String family, Optional<Section> listed, List<Note> notes) {
        Section alike = listed.filter(other -> agree(other.depth(), h)
                        && (b == 0 || agree(other.width(), b))
                        && agree(other.thickness(), Math.max(tf, tw)))
                .orElse(null);
        return switch (family) {
            case "rectangular", "rectangle", "plate" -> {
                require(b > 0);
                yield new FlatBar(h, b);
            }
            case "circle", "rod" -> new RoundBar(h);
            case "pipe" -> {
                require(tw > 0 && 2 * tw < h);
                yield new CircularTube(h, tw, !(alike instanceof CircularTube tube) || tube.coldFormed());
            }
            case "boxtube", "box", "tube" -> {
                double t = oneThickness(notes);
                require(2 * tf < h && 2 * tw < b);
                yield new RectangularTube(h, b, t, !(alike instanceof RectangularTube tube) || tube.coldFormed());
            }
            case "angle" -> {
                double t = oneThickness(notes);
                yield alike instanceof Angle rolled
                        ? new Angle(name, h, b, t, r > 0 ? r : rolled.r(), rolled.toeRadius())
                        : new Angle(name, h, b, t, r, 0);
            }
            case "channel" -> {
                require(hasPlates() && 2 * (tf + r) < h);
                yield alike instanceof Channel rolled && agree(rolled.tw(), tw)
                        ? rolled
                        : new Channel(name, h, b, tw, tf, r, 0, 0);
            }
            case "tee" -> {
                require(hasPlates());
                yield new TeeSection(h, b, tw, tf, r == 0 && alike instanceof TeeSection rolled ? rolled.r() : r);
            }
            default ->
                iSection(
                        r == 0 && alike instanceof ISection rolled && agree(rolled.tw(), tw)
                                ? rolled.top().r()
                                : r);
        };
    }

    /** Here t2 spans both angles and the gap between them. */
    Section doubleAngle(Optional<Section> listed, List<Note> notes) {
        double gap = facts.number(FieldQuantity.LENGTH, "dis");
        double stated = facts.number(FieldQuantity.LENGTH, "sngangwid");
        double leg = b > 0 ? (b - gap) / 2 : stated;
        if (gap < 0 || (stated > 0 && !agree(stated, leg))) {
            throw facts.error("The widths of the section \"" + name + "\" and of its angles do not add up.");
        }
        Optional<Section> rolled = listed.map(other -> other instanceof DoubleAngle two ? two.angle() : other);
        SectionSizes one = new SectionSizes(name, facts, h, leg, tf, tw, r);
        return new DoubleAngle(name, (Angle) one.section("angle", rolled, notes), gap);
    }

    private Section iSection(double radius) {
        require(hasPlates());
        double width =
                facts.find(FieldQuantity.LENGTH, "t2b", "bottomflangewidth").orElse(b);
        double flange =
                facts.find(FieldQuantity.LENGTH, "tfb", "bottomflangethickness").orElse(tf);
        require(flange > 0 && 2 * (Math.max(tf, flange) + radius) < h && tw + 2 * radius < Math.min(b, width));
        return new ISection(
                name, new TeeSection(h / 2, b, tw, tf, radius), new TeeSection(h / 2, width, tw, flange, radius));
    }

    /** The engine's tubes and angles have one thickness, so the thinner plate counts. */
    private double oneThickness(List<Note> notes) {
        require(hasPlates());
        if (!agree(tf, tw)) {
            notes.add(SapNote.SAP_SECTION_APPROXIMATED
                    .note("The section \"" + name + "\" has plates of " + Unit.MM.text(tf) + " and " + Unit.MM.text(tw)
                            + ". All were taken as the thinner.")
                    .at(facts.place()));
        }
        return Math.min(tf, tw);
    }

    private boolean hasPlates() {
        return tf > 0 && tw > 0 && tf + r < h && tw + r < b;
    }

    private void require(boolean possible) {
        if (!possible || r < 0) {
            throw facts.error("The dimensions of the section \"" + name + "\" are missing, or make no such shape.");
        }
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= ROUNDING + AGREES * Math.max(one, other);
    }
}
