package org.castella.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.mappers.table.Row;
import org.castella.testing.Outside;

class CatalogueTest extends Study {
    @Override
    protected String title() {
        return "Section catalogue";
    }

    @Override
    protected String method() {
        return "The catalogue holds dimensions only. Each row is the largest difference, over a family, between a property computed from them, fillets included, and the published one (IPE and HE: eurocodepy; UB and UC: the SCI Blue Book, 2019; W: structuralcodes).";
    }

    @Override
    protected List<Row> rows() throws IOException {
        List<String[]> table = Files.readAllLines(Outside.shared("reference/sections.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (List<String> families : List.of(List.of("IPE", "HEA", "HEB", "HEM"), List.of("UB", "UC"), List.of("W"))) {
            List<String[]> sections =
                    table.stream().filter(cells -> families.contains(cells[0])).toList();
            String of = ", " + String.join(", ", families) + " (" + sections.size() + " sections), %";
            Row area = Row.between("A" + of, worst(sections, 8, properties -> properties.area() / 1e2), 0, 1);
            rows.add(
                    families.contains("W")
                            ? area.missed(
                                    2.0,
                                    "The table's root radii for some W shapes are larger than its own areas imply, so ours are high: W 530x315x150 has 195.8 cm² by its dimensions and 192 cm² as listed.")
                            : area);
            rows.add(Row.between("I_y" + of, worst(sections, 9, properties -> properties.iy() / 1e4), 0, 1));
            rows.add(Row.between("I_z" + of, worst(sections, 10, properties -> properties.iz() / 1e4), 0, 1));
            rows.add(Row.between("W_pl,y" + of, worst(sections, 11, properties -> properties.wplY() / 1e3), 0, 1));
            rows.add(Row.between("W_pl,z" + of, worst(sections, 12, properties -> properties.wplZ() / 1e3), 0, 1));
        }
        return rows;
    }

    private static double worst(List<String[]> sections, int column, ToDoubleFunction<SectionProperties> ours) {
        return sections.stream()
                .mapToDouble(cells -> 100
                        * Math.abs(ours.applyAsDouble(Sections.find(cells[1])
                                                .orElseThrow()
                                                .properties())
                                        / Double.parseDouble(cells[column])
                                - 1))
                .max()
                .orElseThrow();
    }
}
