package org.castella.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.manual.Markdown;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every row of the catalogue against the published properties that are kept beside it. */
@Tag("slow")
class CatalogueTablesTest extends Study {
    private static final List<String> PROPERTIES = List.of("A", "I_y", "I_z");
    private static final int PUBLISHED = 10;
    private static final String HSS = "hss";

    @Override
    protected String title() {
        return "Section catalogue, row by row";
    }

    @Override
    protected String method() {
        return """
                Each row of the [catalogue](catalogue.md) keeps its published area, and I_y and I_z where the source has them. The figures are the extremes, over \
                every row, of ours against those. Sloping flanges are drawn with their slope and toe radii. The AISC database gives no radii, so ours are chosen to \
                fit its areas, and there only the second moments are a test. Rectangular HSS get the rounder corners of EN 10219-2, so small, thick ones come out low.
                """;
    }

    @Override
    protected List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < PROPERTIES.size(); i++) {
            String property = PROPERTIES.get(i);
            rows.add(Row.between(
                    property + ", most above, %", excess(table -> true, i).getMax(), 0, i == 2 ? 3.5 : 2.5));
            rows.add(Row.between(
                    property + ", most below, %",
                    -excess(table -> !table.equals(HSS), i).getMin(),
                    0,
                    i == 2 ? 7 : 4));
            rows.add(Row.between(
                    property + ", most below, rectangular HSS, %",
                    -excess(HSS::equals, i).getMin(),
                    0,
                    15));
        }
        rows.add(Row.between(
                "I_z of IPN, most above, %", excess("ipn"::equals, 2).getMax(), -1, 1));
        // ArcelorMittal's tables; a thin-walled I_w and a flange of even thickness may only fall short.
        SectionProperties ipn = Sections.findOrOther("IPN 300").properties();
        rows.add(Row.near("W_pl,y of IPN 300, cm³", 762, ipn.wplY() / 1e3, 1));
        rows.add(Row.near("W_pl,z of IPN 300, cm³", 121, ipn.wplZ() / 1e3, 1));
        rows.add(Row.between("I_t of IPN 300 over the published 56.8 cm⁴", ipn.it() / 56.8e4, 0.85, 1));
        return rows;
    }

    @Override
    protected String appendix(Path images) {
        return Markdown.table(
                List.of("Table", "Rows", "A, %", "I_y, %", "I_z, %"),
                tables().map(table -> Stream.concat(
                                Stream.of(table, Integer.toString(rowsOf(table).size())),
                                IntStream.range(0, PROPERTIES.size())
                                        .mapToObj(i -> excess(table::equals, i))
                                        .map(range -> range.getCount() == 0
                                                ? ""
                                                : Numbers.fixed(range.getMin(), 1) + " to "
                                                        + Numbers.fixed(range.getMax(), 1)))
                        .toList()));
    }

    @Test
    void everyNameOfARowGivesThatRow() {
        tables().flatMap(table -> rowsOf(table).stream()).forEach(row -> {
            Section section = Sections.findOrOther(row.get(0));
            assertThat(row.get(PUBLISHED)).as(row.get(0)).isNotEmpty();
            assertThat(List.of(section.depth(), section.width()))
                    .as(row.get(0))
                    .containsExactly(Double.parseDouble(row.get(2)), Double.parseDouble(row.get(3)));
            Stream.of(row.get(13).split(" \\| ", -1))
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> assertThat(Sections.find(name)).as(name).contains(section));
            // A tee's own name does not carry its root radius.
            Optional<Section> again = Sections.find(section.name());
            assertThat(again)
                    .as(section.name())
                    .contains(
                            section instanceof TeeSection tee
                                    ? new TeeSection(tee.depth(), tee.b(), tee.tw(), tee.tf(), 0)
                                    : section);
        });
    }

    private static DoubleSummaryStatistics excess(Predicate<String> tables, int property) {
        return tables().filter(tables)
                .flatMap(table -> rowsOf(table).stream())
                .filter(row -> !row.get(PUBLISHED + property).isEmpty())
                .mapToDouble(row -> {
                    SectionProperties ours = Sections.findOrOther(row.get(0)).properties();
                    double inCm = property == 0 ? ours.area() / 1e2 : (property == 1 ? ours.iy() : ours.iz()) / 1e4;
                    return 100 * (inCm / Double.parseDouble(row.get(PUBLISHED + property)) - 1);
                })
                .summaryStatistics();
    }

    private static Stream<String> tables() {
        return DataFile.rows(Sections.class, "tables/index.txt", 3).stream().map(row -> row.get(0));
    }

    private static List<List<String>> rowsOf(String table) {
        return DataFile.rows(Sections.class, "tables/" + table + ".txt", 14);
    }
}
