package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Setbacks;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.TeeSection;
import org.jspecify.annotations.Nullable;

/** Sets out rows of openings along a member, and refuses those that cannot be cut. */
public final class WebLayout {
    public static final int MOST_OPENINGS = 2000;
    /** Openings nearer than this, in mm, to each other, a flange or an end are taken to touch it. */
    private static final double TOUCH = 0.5;

    private WebLayout() {}

    /** The openings of a row. One that is to fill the member leaves end posts of at least half its height. */
    public static List<Opening> cells(OpeningRow row, double length) {
        Opening first = row.first();
        int count = row.count() > 0 ? row.count() : fitting(row, length);
        double start = row.centred() ? (length - (count - 1) * row.spacing()) / 2 : first.x();
        return IntStream.range(0, count)
                .mapToObj(i -> first.at(start + i * row.spacing(), first.offset())
                        .withFilled(first.filled()
                                || row.filled().contains(i + 1)
                                || row.filled().contains(i - count)))
                .toList();
    }

    /** What is wrong with the rows on a member: the first fault of each row, at that row's place. */
    static List<Note> faults(List<OpeningRow> rows, ISection section, double length, Setbacks setbacks) {
        record Cell(Opening opening, OpeningRow row) {}
        Map<OpeningRow, String> faults = new LinkedHashMap<>();
        List<Cell> cells = new ArrayList<>();
        for (OpeningRow row : rows) {
            List<Opening> openings = cells(row, length);
            openings.forEach(opening -> cells.add(new Cell(opening, row)));
            row.filled().stream()
                    .filter(number -> Math.abs(number) > openings.size())
                    .findFirst()
                    .ifPresent(number -> faults.put(
                            row, "Cell " + number + " is to be filled, but the row has " + openings.size() + "."));
        }
        cells.sort(Comparator.comparingDouble(cell -> cell.opening().x()));
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            fault(cell.opening(), i == 0 ? null : cells.get(i - 1).opening(), section, length, setbacks)
                    .ifPresent(fault -> faults.putIfAbsent(cell.row(), fault));
        }
        return faults.entrySet().stream()
                .map(fault -> AssemblyNote.OPENING_MISPLACED
                        .note(fault.getValue())
                        .at(fault.getKey().place()))
                .toList();
    }

    private static Optional<String> fault(
            Opening opening, @Nullable Opening before, ISection section, double length, Setbacks setbacks) {
        String which = "The opening at " + Unit.MM.text(opening.x());
        if (opening.start() < TOUCH || opening.end() > length - TOUCH) {
            return Optional.of(
                    which + " runs from " + Numbers.text(opening.start()) + " to " + Unit.MM.text(opening.end())
                            + ", past an end of the member, which is " + Unit.MM.text(length) + " long.");
        }
        if (opening.start() < setbacks.start() + TOUCH || opening.end() > length - setbacks.end() - TOUCH) {
            return Optional.of(which + " leaves no end post: the physical beam runs from "
                    + Numbers.text(setbacks.start()) + " to " + Unit.MM.text(length - setbacks.end()) + ".");
        }
        NetSection net = NetSection.at(section, opening);
        for (TeeSection tee : List.of(net.top(), net.bottom())) {
            if (tee.depth() < tee.tf() + TOUCH) {
                return Optional.of(which + ", " + Unit.MM.text(opening.height()) + " high, cuts a flange of "
                        + section.name() + ", whose web is " + Unit.MM.text(section.hw()) + " deep.");
            }
            Stiffener flats = opening.stiffener();
            if (flats != null && tee.depth() - tee.tf() < flats.gap() + flats.thickness()) {
                return Optional.of(which + " leaves a stem of " + Unit.MM.text(tee.depth() - tee.tf())
                        + ", too little for its stiffener, which needs " + Unit.MM.text(flats.gap() + flats.thickness())
                        + ".");
            }
        }
        if (before != null && opening.start() < before.end() + TOUCH) {
            return Optional.of(which + " overlaps the one at " + Unit.MM.text(before.x()) + ": they need more than "
                    + Unit.MM.text((opening.length() + before.length()) / 2) + " between centres.");
        }
        return Optional.empty();
    }

    private static int fitting(OpeningRow row, double length) {
        Opening first = row.first();
        double margin = (first.length() + first.height()) / 2;
        double room = length - margin - (row.centred() ? margin : first.x());
        return (int) Math.max(1, Math.min(MOST_OPENINGS, 1 + Math.floor(room / row.spacing() + 1e-9)));
    }
}
