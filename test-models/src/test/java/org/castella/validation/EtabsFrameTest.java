package org.castella.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import tools.jackson.databind.JsonNode;

/** The forces and section properties here are copied from the workbook's own tables. */
@Tag("slow")
class EtabsFrameTest extends Study {
    @Override
    protected String title() {
        return "An ETABS building, checked by hand";
    }

    @Override
    protected String method() {
        return """
                A workbook of all 102 tables of an ETABS 22 model (VIKTOR's public connection designer) holds three storeys of Australian sections
                under a filled deck, with the cases Dead, Live and Modal and no combination. It is checked with no project file.
                The references are worked out apart from Castella's rules, from the workbook's forces and its own section properties, under 1.35 G + 1.5 Q.

                - Secondary beam 27, 150UB18.0, is held by the deck: M = 1.35 · 34.59 + 1.5 · 53.33 kNm, against 135 cm³ · 300 MPa. It fails by far, as modelled.
                - Edge beam 13, 410UB53.7, has no station in the 163.5 mm inside its column. ETABS's own joint force gives the moment there under Dead.
                - Column 9, 310UC158, buckles over its storey of 3 m on curve c, with 280 MPa for its flanges of 25 mm (AS/NZS 3679.1).
                - Column 1 is bent about both axes at the roof, 403 mm above its last station: EN 1993-1-1, (6.41), with α = 2 and β = 1.
                """;
    }

    @Override
    protected List<Row> rows() throws Exception {
        Path folder = Files.createTempDirectory("castella");
        JsonNode members;
        try {
            members = Cli.check(folder, Outside.shared("files/more/etabs_steel_frame_all_tables.xlsx"))
                    .json()
                    .get("members");
        } finally {
            for (String written : List.of("out/results.json", "out", "")) {
                Files.deleteIfExists(folder.resolve(written));
            }
        }
        double squash = 20_100 * 280;
        double slenderness = Math.sqrt(squash / (Math.PI * Math.PI * 210_000 * 12_500e4 / (3000 * 3000)));
        double phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness * slenderness);
        double chi = 1 / (phi + Math.sqrt(phi * phi - slenderness * slenderness));
        double major = factored(11.689 + 8.028 * 0.403, 15.552 + 10.682 * 0.403) / (2680 * 0.280);
        double minor = factored(44.840 + 32.237 * 0.403, 66.548 + 47.844 * 0.403) / (1230 * 0.280);
        return List.of(
                Row.near(
                        "Members with a verdict",
                        69,
                        (double) members.valueStream()
                                .filter(member ->
                                        member.get("status").asString().matches("pass|fail"))
                                .count(),
                        0),
                Row.near(
                        "Beam 27, bending",
                        factored(34.591, 53.333) / (135 * 0.300),
                        worst(members, "27", "section.bending"),
                        0.5),
                Row.near(
                        "Beam 13, bending at the column",
                        factored(14.924, 17.241 + 15.666 * 0.1635) / (1060 * 0.300),
                        worst(members, "13", "section.bending"),
                        0.5),
                Row.near(
                        "Column 9, flexural buckling about z",
                        1e3 * factored(192.152, 258.337) / (chi * squash),
                        worst(members, "9", "member.flexural-z"),
                        0.5),
                Row.near(
                        "Column 1, cross-section",
                        major * major + minor,
                        worst(members, "1", "section.interaction"),
                        0.5));
    }

    private static double factored(double dead, double live) {
        return 1.35 * dead + 1.5 * live;
    }

    private static double worst(JsonNode members, String name, String id) {
        return members.valueStream()
                .filter(member -> member.get("name").asString().equals(name))
                .flatMap(member -> member.get("checks").valueStream())
                .filter(check -> check.get("id").asString().equals(id))
                .mapToDouble(check -> check.get("utilisation").asDouble())
                .max()
                .orElseThrow();
    }
}
