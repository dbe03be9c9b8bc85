package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.FLAG;
import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.NUMBER;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.amount;
import static org.castella.mappers.project.syntax.Keys.key;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.Aliases;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.member.ParentCut;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.Dimensions;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.ProjectNote;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;
import org.jspecify.annotations.Nullable;

/** Reads a section: a catalogue name, dimensions, or the parents that it is cut from. */
final class SectionEntry {
    private static final List<String> SHAPES =
            List.of("I", "T", "channel", "angle", "double-angle", "flat", "rod", "tube", "box", "filled-tube");
    private static final Pattern CONCRETE = Pattern.compile("(?i)C ?(\\d{2,3})(?: ?/ ?\\d{2,3})?");
    private static final double THINNEST = 0.5;

    private static final ValueShape.Form BOTTOM = ValueShape.Form.of(
            "a bottom half",
            key("b", LENGTH, "Flange width"),
            key("tf", LENGTH, "Flange thickness"),
            key("tw", LENGTH, "Web thickness"),
            key("r", LENGTH, "Root radius"));

    private static final ValueShape.Form BARS = ValueShape.Form.of(
            "a filled tube's bars",
            key("count", NUMBER, "An even number from 4, evenly spaced"),
            key("diameter", LENGTH, "Of one bar"),
            key("cover", LENGTH, "From the inside of the tube to the bars' surface"),
            key("fsk", amount(TypedQuantity.STRESS), "Yield strength; 500 by default"));

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "a section",
            key("shape", new ValueShape.Words(SHAPES), "`tube` is circular and `box` rectangular"),
            key("name", TEXT, "What to call an I-section, a channel or an angle"),
            key("h", LENGTH, "Depth; with `parent`, the finished depth in place of the one that the cut gives"),
            key("b", LENGTH, "Width"),
            key("tw", LENGTH, "Web thickness"),
            key("tf", LENGTH, "Flange thickness"),
            key("r", LENGTH, "Root radius; without it the section is welded"),
            key("gap", LENGTH, "Between the legs `h` of two angles back to back; none by default"),
            key("toeRadius", LENGTH, "At the toes of a channel or an angle"),
            key("slope", NUMBER, "Of a channel's flanges, such as 0.08; `tf` is then the thickness at half the width"),
            key("bottom", BOTTOM, "What differs in the lower half of an I-section"),
            key("parent", TEXT, "The rolled section that the beam is cut from, along its first row of openings"),
            key("bottomParent", TEXT, "The parent of the lower half, if it is another"),
            key("d", LENGTH, "Outside diameter"),
            key("t", LENGTH, "Thickness of a wall, or of an angle's legs"),
            key("coldFormed", FLAG, "`false` for a hot-finished tube; the default has the lower buckling curve"),
            key("concrete", TEXT, "The filling's class, such as `C30/37`"),
            key("bars", BARS, "Reinforcement in the filling"),
            key("creep", NUMBER, "The filling's creep coefficient; 1.5 by default"),
            key("permanentShare", NUMBER, "The share of a filled tube's axial force that is permanent; 1 by default"));

    private SectionEntry() {}

    /** Null when absent or wrong. The rows of openings are needed for a beam cut from a parent. */
    static @Nullable Section read(ProjectEntry entry, List<OpeningRow> rows) {
        if (!entry.isGiven()) {
            return null;
        }
        Section section = entry.isText() ? named(entry) : entry.has("parent") ? cut(entry, rows) : dimensioned(entry);
        return entry.isWrong() ? null : section;
    }

    /** Returns the section's name as it was typed, or its parent's; empty if it is given by dimensions. */
    static String label(ProjectEntry entry) {
        return entry.isText() ? entry.text() : entry.has("parent") ? label(entry.get("parent")) : "";
    }

    private static @Nullable Section named(ProjectEntry entry) {
        SectionName name = SectionName.read(entry.text());
        Optional<Section> section = Optional.ofNullable(name.size()).filter(unused -> name.isClear());
        if (section.isEmpty()) {
            entry.note(AssemblyNote.SECTION_UNKNOWN.note("The section \"" + entry.text()
                    + "\" is not in the catalogue; the nearest is " + Sections.nearest(entry.text()) + "."));
        }
        return section.orElse(null);
    }

    /** Null when wrong. */
    static Aliases.@Nullable Cut parents(ProjectEntry entry) {
        entry.only(List.of("parent", "bottomParent", "h"), "a key of a section cut from a parent");
        Section top = named(entry.get("parent"));
        Section bottom = entry.has("bottomParent") ? named(entry.get("bottomParent")) : top;
        if (!(top instanceof ISection upper && bottom instanceof ISection lower)) {
            if (!entry.isWrong()) {
                entry.refuse("A parent must be an I-section.");
            }
            return null;
        }
        return new Aliases.Cut(upper, lower, entry.get("h").length(Math.min(upper.depth(), lower.depth()), 0));
    }

    private static @Nullable Section cut(ProjectEntry entry, List<OpeningRow> rows) {
        Aliases.Cut cut = parents(entry);
        if (cut == null) {
            return null;
        }
        OptionalDouble gain =
                entry.has("h") ? OptionalDouble.of(cut.depth() - cut.parentDepth()) : OpeningRow.gain(rows);
        if (gain.isEmpty()) {
            entry.note(
                    ProjectNote.MISSING_KEY.note(
                            "The finished depth \"h\" is missing. It follows from the cut only for a row of hexagonal or sinusoidal cells, or of circular ones at less than twice their diameter."));
            return null;
        }
        return ParentCut.section(cut.top(), cut.bottom(), gain.getAsDouble());
    }

    private static @Nullable Section dimensioned(ProjectEntry entry) {
        String shape = entry.need("shape").word(SHAPES, "");
        Function<String, ProjectEntry> keys =
                names -> entry.only(List.of(("shape " + names).split(" ", -1)), "a key of a section of shape " + shape);
        return switch (shape) {
            case "I" -> iSection(keys.apply("name h b tw tf r bottom"));
            case "T" -> tee(keys.apply("h b tw tf r"), entry, size(entry, "h"));
            case "flat" -> new FlatBar(size(keys.apply("h b"), "h"), size(entry, "b"));
            case "channel" -> channel(keys.apply("name h b tw tf r toeRadius slope"));
            case "angle" -> angle(keys.apply("name h b t r toeRadius"));
            case "double-angle" -> pair(keys.apply("name h b t r toeRadius gap"));
            case "rod" -> new RoundBar(size(keys.apply("d"), "d"));
            case "tube" -> tube(keys.apply("d t coldFormed"));
            case "box" -> box(keys.apply("h b t coldFormed"));
            case "filled-tube" -> filled(keys.apply("d t coldFormed concrete bars creep permanentShare"));
            default -> {
                entry.as(FORM);
                yield null;
            }
        };
    }

    private static ISection iSection(ProjectEntry entry) {
        double h = entry.need("h").length(20);
        TeeSection top = tee(entry, entry, h / 2);
        TeeSection bottom = entry.has("bottom") ? tee(entry.get("bottom").as(BOTTOM), entry, h / 2) : top;
        String name = ISection.of(h, top.b(), top.tw(), top.tf(), top.r()).name()
                + (bottom.equals(top) ? "" : " / " + Numbers.text(bottom.b()) + "x" + Numbers.text(bottom.tf()));
        return new ISection(entry.has("name") ? entry.get("name").text() : name, top, bottom);
    }

    private static TeeSection tee(ProjectEntry own, ProjectEntry whole, double depth) {
        Function<String, ProjectEntry> holder = name -> own.has(name) ? own : whole;
        TeeSection tee = new TeeSection(
                depth,
                size(holder.apply("b"), "b"),
                size(holder.apply("tw"), "tw"),
                size(holder.apply("tf"), "tf"),
                holder.apply("r").get("r").length(0, 0));
        if (tee.tf() + tee.r() >= depth || tee.tw() + 2 * tee.r() > tee.b()) {
            own.refuse("A flange of " + Numbers.text(tee.b()) + " x " + Numbers.text(tee.tf()) + " with a web of "
                    + Numbers.text(tee.tw()) + " and a root radius of " + Unit.MM.text(tee.r())
                    + " does not fit the section.");
        }
        return tee;
    }

    private static Channel channel(ProjectEntry entry) {
        double h = size(entry, "h");
        double b = size(entry, "b");
        double tw = size(entry, "tw");
        double tf = size(entry, "tf");
        double r = entry.get("r").length(0, 0);
        double toe = entry.get("toeRadius").length(0, 0);
        double slope = entry.has("slope") ? entry.get("slope").within(TypedQuantity.NUMBER, 0, 0.2) : 0;
        Channel channel = new Channel(name(entry, "U", h, b, tw, tf), h, b, tw, tf, r, toe, slope);
        if (!entry.isWrong() && (2 * (channel.rootThickness() + r) >= h || tw + r + toe >= b || slope * b / 2 >= tf)) {
            entry.refuse(
                    "Flanges of " + Numbers.text(b) + " x " + Numbers.text(tf) + " with a web of " + Numbers.text(tw)
                            + ", their radii and their slope do not fit a channel " + Unit.MM.text(h) + " deep.");
        }
        return channel;
    }

    private static Angle angle(ProjectEntry entry) {
        double h = size(entry, "h");
        double b = entry.get("b").length(THINNEST, h);
        double t = size(entry, "t");
        double r = entry.get("r").length(0, 0);
        double toe = entry.get("toeRadius").length(0, 0);
        if (!entry.isWrong() && t + r + toe >= Math.min(h, b)) {
            entry.refuse("A thickness of " + Unit.MM.text(t) + " with its radii does not fit a leg of "
                    + Unit.MM.text(Math.min(h, b)) + ".");
        }
        return new Angle(name(entry, "L", h, b, t), h, b, t, r, toe);
    }

    private static DoubleAngle pair(ProjectEntry entry) {
        Angle one = angle(entry);
        return new DoubleAngle(
                name(entry, "2L", one.h(), one.b(), one.t()),
                one,
                entry.get("gap").length(0, 0));
    }

    private static String name(ProjectEntry entry, String family, double... sizes) {
        return entry.has("name") ? entry.get("name").text() : family + " " + Dimensions.text(sizes);
    }

    private static CircularTube tube(ProjectEntry entry) {
        double d = size(entry, "d");
        return new CircularTube(d, wall(entry, d), entry.get("coldFormed").flag(true));
    }

    private static FilledTube filled(ProjectEntry entry) {
        ProjectEntry bars = entry.get("bars");
        FilledTube filled = new FilledTube(
                tube(entry),
                concrete(entry.need("concrete")),
                bars.isGiven() ? bars(bars.as(BARS)) : FilledTube.Bars.NONE,
                entry.has("creep") ? entry.get("creep").within(TypedQuantity.NUMBER, 0, 6) : FilledTube.USUAL_CREEP,
                entry.has("permanentShare") ? entry.get("permanentShare").within(TypedQuantity.NUMBER, 0, 1) : 1);
        FilledTube.Bars ring = filled.bars();
        if (bars.isGiven()
                && !entry.isWrong()
                && 2 * filled.barRadius() * Math.sin(Math.PI / ring.count()) < ring.diameter()) {
            bars.refuse(ring.count() + " bars of " + Unit.MM.text(ring.diameter()) + " with a cover of "
                    + Unit.MM.text(ring.cover()) + " do not fit in a core of " + Unit.MM.text(filled.coreDiameter())
                    + ".");
        }
        return filled;
    }

    private static FilledTube.Bars bars(ProjectEntry entry) {
        int count = entry.need("count").whole(4, 200, 4);
        if (count % 2 != 0) {
            entry.get("count").refuse(count + " bars are not symmetrical about both axes; give an even number.");
        }
        return new FilledTube.Bars(
                count,
                entry.need("diameter").length(4),
                entry.need("cover").length(0),
                entry.has("fsk")
                        ? entry.get("fsk").within(TypedQuantity.STRESS, 200, 700)
                        : FilledTube.Bars.NONE.fsk());
    }

    private static RectangularTube box(ProjectEntry entry) {
        double h = size(entry, "h");
        double b = size(entry, "b");
        return new RectangularTube(
                h, b, wall(entry, Math.min(h, b)), entry.get("coldFormed").flag(true));
    }

    private static double wall(ProjectEntry entry, double outside) {
        double t = size(entry, "t");
        if (2 * t >= outside) {
            entry.get("t")
                    .refuse("A wall of " + Unit.MM.text(t) + " leaves no hollow in a tube of " + Unit.MM.text(outside)
                            + ".");
        }
        return t;
    }

    private static double concrete(ProjectEntry entry) {
        Matcher name = CONCRETE.matcher(entry.text());
        return name.matches() ? Double.parseDouble(name.group(1)) : entry.within(TypedQuantity.STRESS, 8, 200);
    }

    private static double size(ProjectEntry entry, String key) {
        return entry.need(key).length(THINNEST);
    }
}
