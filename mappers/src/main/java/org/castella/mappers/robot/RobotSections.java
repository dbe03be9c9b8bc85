package org.castella.mappers.robot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.exchange.str.NumberList;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.robot.common.StatedSection;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.RowFaults;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.UnitKind;

/** Reads Robot's table of sections: their dimensions and properties, and which bars have them. */
final class RobotSections {
    /** The names of the columns of h, b, t_w, t_f and r. */
    private static final List<String> DIMENSIONS = List.of("hz h", "hy b bf", "tw", "tf", "r ra");

    private final Map<String, String> listed = new HashMap<>();
    private final Map<String, StatedSection> stated = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final Map<String, List<Note>> notes = new HashMap<>();
    private final RowFaults faults = new RowFaults();

    void read(Table table, Problems problems) {
        Header header = table.header();
        TableColumn name = Stream.of(HeaderWord.SECTION_NAME, HeaderWord.SECTION, HeaderWord.NAME)
                .map(word -> word.of(header))
                .filter(TableColumn::present)
                .findFirst()
                .orElse(header.columns().get(0));
        TableColumn list = HeaderWord.BAR_LIST.of(header);
        Function<Row, StatedSection> values = values(header);
        table.forEachRow(problems, row -> {
            if (table.isCaption(row)) {
                return;
            }
            String section = row.name(name);
            faults.guard(section, () -> row.putOnce(stated, "Section", section, values.apply(row)));
            try {
                NumberList.of(row.text(list)).forEach(bar -> listed.put(bar.toString(), section));
            } catch (NumberList.Refused e) {
                throw row.error(list, String.valueOf(e.getMessage()));
            }
        });
    }

    /** Takes a section's values from a row of bars or forces that has them too, unless its own table gave them. */
    BiConsumer<String, Row> appendedReader(Header header) {
        if (Stream.of("ax", "iy")
                .map(header::find)
                .anyMatch(column -> column.unit().isEmpty())) {
            return (section, row) -> {};
        }
        Function<Row, StatedSection> values = values(header);
        return (section, row) -> stated.computeIfAbsent(section, unused -> values.apply(row));
    }

    /** The catalogue's section, if the table agrees with it; else the one that the table's dimensions make. */
    Section section(String name) {
        return sections.computeIfAbsent(name, unused -> {
            StatedSection robots = stated.get(name);
            Optional<Section> named = Sections.find(name);
            if (robots == null) {
                return named.orElseGet(() -> OtherSection.named(name));
            }
            return named.filter(section -> robots.differenceFrom(section).isEmpty())
                    .or(() -> robots.built(name))
                    .or(() -> named)
                    .orElseGet(() -> new OtherSection(name, robots.properties()));
        });
    }

    /** What the bars of this section must be told. */
    List<Note> notes(String name) {
        return notes.computeIfAbsent(
                name,
                unused -> Stream.concat(faults.of(name).stream(), doubts(name).stream())
                        .toList());
    }

    /** The section that a bar list, or a column of names beside the forces, gives the bar; empty if none does. */
    String listedFor(String bar) {
        return listed.getOrDefault(bar, "");
    }

    /** A column "Name" may hold a section's name or the bar's own, so only a known section's counts. */
    void suggest(String bar, String name) {
        if (!listed.containsKey(bar) && !SectionName.isMark(name) && !(section(name) instanceof OtherSection)) {
            listed.put(bar, name);
        }
    }

    /** A label is free text: a castellated or altered section may keep the name of a rolled one. */
    private List<Note> doubts(String name) {
        StatedSection robots = stated.get(name);
        Section section = section(name);
        if (robots == null || section instanceof OtherSection) {
            return List.of();
        }
        Optional<String> difference = robots.differenceFrom(section);
        if (difference.isEmpty()) {
            return Sections.find(name).equals(Optional.of(section))
                    ? List.of()
                    : List.of(RobotNote.SECTION_FROM_TABLE.note("\"" + name + "\" was taken as the " + shapeOf(section)
                            + " that has the table's dimensions, area and second moments."));
        }
        Note differs = RobotNote.SECTION_DIFFERS.note("Robot's \"" + name + "\" has " + difference.get() + ".");
        return robots.encloses(section)
                ? List.of(differs)
                : List.of(
                        differs,
                        AssemblyNote.SECTION_CONTRADICTED.note("\"" + name
                                + "\" is not the catalogue's section, and may be weaker or have openings."));
    }

    private static String shapeOf(Section section) {
        return section instanceof ISection ? "I-section" : section instanceof Channel ? "channel" : section.name();
    }

    private static Function<Row, StatedSection> values(Header header) {
        List<TableColumn> columns = Stream.concat(
                        Stream.of("ax", "ay", "az", "ix", "iy", "iz").map(header::find),
                        DIMENSIONS.stream()
                                .map(keys -> header.find(keys.split(" ", -1)))
                                .map(column ->
                                        UnitKind.LENGTH.size(column.unit()).isPresent() ? column : TableColumn.ABSENT))
                .toList();
        double[] units = IntStream.range(0, columns.size())
                .mapToDouble(i ->
                        (i < 3 ? UnitKind.AREA : i < 6 ? UnitKind.INERTIA : UnitKind.LENGTH).of(columns.get(i), header))
                .toArray();
        return row -> {
            double[] v = IntStream.range(0, columns.size())
                    .mapToDouble(i -> units[i] * BlankCells.number(row, columns.get(i)))
                    .toArray();
            return new StatedSection(
                    StatedSection.properties(v), v[6], v[7], v[8], v[9], v[10], Math.min(100, 0.01 * units[4]));
        };
    }
}
