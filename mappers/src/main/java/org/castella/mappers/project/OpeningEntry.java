package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.FLAG;
import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.NUMBER;
import static org.castella.mappers.project.syntax.Keys.either;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.List;
import org.castella.engine.assembly.members.WebLayout;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Stiffener;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;
import org.jspecify.annotations.Nullable;

/** Reads an opening, or a row of them. */
final class OpeningEntry {
    private static final double SMALLEST = 5;

    private static final ValueShape.Form STIFFENER = ValueShape.Form.of(
            "a longitudinal stiffener",
            key("width", LENGTH, "Outstand of one flat"),
            key("thickness", LENGTH, "Thickness of one flat"),
            key("sides", NUMBER, "1 or 2 sides of the web; 1 by default"),
            key("gap", LENGTH, "Clear distance from the opening's edge; 10 by default"),
            key("anchorage", LENGTH, "Length past each end of the opening"),
            key("weld", LENGTH, "Throat of the fillet welds"));

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "an opening",
            key("shape", words(OpeningShape.values()), "The outline"),
            key("height", LENGTH, "Height, or diameter"),
            key("length", LENGTH, "Overall length; not needed for a circle"),
            key("flat", LENGTH, "The straight top edge of a hexagonal or sinusoidal opening"),
            key("cornerRadius", LENGTH, "Of a rectangular opening"),
            key(
                    "at",
                    list(LENGTH),
                    "The first centre, from the member's start, or a list of centres; without it the row is centred on the member"),
            key("spacing", LENGTH, "Between the centres of a row"),
            key("count", NUMBER, "Openings in the row; without it, as many as leave end posts of half their height"),
            key("offset", LENGTH, "The centre above mid-depth; by default 0, or the weld between two parents"),
            key(
                    "filled",
                    either(FLAG, list(NUMBER)),
                    "The cells closed by a plate: `[1, -1]` is the row's first and last"),
            key("stiffener", STIFFENER, "Flats above and below each opening"),
            key("ring", FLAG, "A ring stiffener; it is given no credit"));

    private OpeningEntry() {}

    /** One row, or one for each centre that is listed. */
    static List<OpeningRow> read(ProjectEntry entry, double usualOffset) {
        Opening opening = opening(entry.as(FORM), usualOffset);
        ProjectEntry filled = entry.get("filled");
        boolean numbered = filled.isList() || filled.text().matches("-?\\d.*");
        List<Integer> cells = numbered ? cellNumbers(filled) : List.of();
        Opening first = opening.withFilled(!numbered && filled.flag(false));
        double spacing = entry.get("spacing").length(SMALLEST, 0);
        int count = entry.get("count").whole(1, WebLayout.MOST_OPENINGS, entry.has("spacing") ? 0 : 1);
        List<ProjectEntry> centres = entry.get("at").places();
        if (count > 1) {
            entry.need("spacing");
        } else if (!entry.has("spacing")) {
            entry.need("at");
        }
        if (centres.size() > 1 && (entry.has("spacing") || numbered)) {
            entry.get("at").refuse("A list of centres cannot go with a spacing or with numbered filled cells.");
        }
        if (centres.isEmpty()) {
            return List.of(new OpeningRow(first, true, spacing, count, cells, entry.place()));
        }
        return centres.stream()
                .map(centre -> new OpeningRow(
                        first.at(centre.length(SMALLEST / 2), first.offset()),
                        false,
                        spacing,
                        count,
                        cells,
                        entry.place()))
                .toList();
    }

    private static Opening opening(ProjectEntry entry, double usualOffset) {
        OpeningShape shape = entry.need("shape").choice(OpeningShape.CIRCULAR);
        boolean shapeKnown = !entry.isWrong();
        double height = entry.need("height").length(SMALLEST);
        boolean sloped = shape == OpeningShape.HEXAGONAL || shape == OpeningShape.SINUSOIDAL;
        double length = shape == OpeningShape.CIRCULAR
                ? entry.get("length").length(SMALLEST, height)
                : entry.need("length").length(SMALLEST);
        double flat = (sloped ? entry.need("flat") : entry.get("flat")).length(0, 0);
        double radius = entry.get("cornerRadius").length(0, 0);
        if (shapeKnown && shape == OpeningShape.CIRCULAR && Math.abs(length - height) > 1e-6) {
            entry.get("length")
                    .refuse("A circle's length is its height; " + Unit.MM.text(length) + " makes it elongated.");
        }
        if (shape == OpeningShape.ELONGATED && length < height) {
            entry.get("length")
                    .refuse("An elongated opening is at least as long as it is high, " + Unit.MM.text(height) + ".");
        }
        if (shapeKnown && (sloped ? flat >= length : flat > 0)) {
            entry.get("flat")
                    .refuse(
                            sloped
                                    ? "The flat must be shorter than the opening, " + Unit.MM.text(length) + "."
                                    : "Only hexagonal and sinusoidal openings have a flat.");
        }
        if (shapeKnown && radius > (shape == OpeningShape.RECTANGULAR ? Math.min(height, length) / 2 : 0)) {
            entry.get("cornerRadius")
                    .refuse("A corner radius needs a rectangular opening at least twice as high and long.");
        }
        return new Opening(
                shape,
                0,
                height,
                length,
                entry.get("offset").amount(TypedQuantity.LENGTH, usualOffset),
                flat,
                radius,
                false,
                stiffener(entry.get("stiffener")),
                entry.get("ring").flag(false),
                "");
    }

    private static @Nullable Stiffener stiffener(ProjectEntry entry) {
        if (!entry.as(STIFFENER).isGiven()) {
            return null;
        }
        return new Stiffener(
                entry.need("width").length(SMALLEST),
                entry.need("thickness").length(1),
                entry.get("sides").whole(1, 2, 1),
                entry.get("gap").length(0, Stiffener.USUAL_GAP),
                entry.get("anchorage").length(1, 0),
                entry.get("weld").length(1, 0));
    }

    private static List<Integer> cellNumbers(ProjectEntry entry) {
        List<String> names = entry.names();
        if (!names.stream().allMatch(name -> name.matches("-?[1-9]\\d{0,3}"))) {
            entry.refuse("Cells are counted from 1, or backwards from -1; " + Spelling.listed(names)
                    + " is not such a list.");
            return List.of();
        }
        return names.stream().map(Integer::valueOf).toList();
    }
}
