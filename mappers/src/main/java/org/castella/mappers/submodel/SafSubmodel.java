package org.castella.mappers.submodel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.mappers.Product;

/** Writes a sub-model as a workbook in the Structural Analysis Format (SAF) 2.2. */
final class SafSubmodel {
    private static final String FIXITY =
            "ux|uy|uz|fix|fiy|fiz|Stiffness X [MN/m]|Stiffness Y [MN/m]|Stiffness Z [MN/m]|Stiffness Fix [MNm/rad]|Stiffness Fiy [MNm/rad]|Stiffness Fiz [MNm/rad]";

    private final Structure structure;
    private final SectionsInUse inUse;
    private final Map<String, Submodel.Part> parts;

    SafSubmodel(Submodel submodel) {
        structure = submodel.structure();
        inUse = new SectionsInUse(structure);
        parts = submodel.parts().stream().collect(Collectors.toMap(Submodel.Part::bar, part -> part));
    }

    List<TableSheet> sheets(String name) {
        SheetDraft model = new SheetDraft("Model", "SAF Version|2.2.0");
        model.add("Name", name);
        model.add("Description", "Vierendeel sub-model");
        model.add("Source application", Product.NAME + " " + Product.VERSION);
        model.add("Global coordinate system", "Z vertical");
        model.add("LCS of cross-section", "ZYX");
        model.add("System of units", "Metric");
        model.add("National code", "EC-Standard-EN");
        SheetDraft nodes = new SheetDraft(
                "StructuralPointConnection", "Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|Id");
        structure.nodes().forEach((node, at) -> nodes.add(node(node), at.x() / 1e3, at.y() / 1e3, at.z() / 1e3));
        SheetDraft supports =
                new SheetDraft("StructuralPointSupport", "Name|Type|Boundary condition|Node|" + FIXITY + "|Id");
        structure
                .supports()
                .forEach((node, fixity) ->
                        supports.add("Sn" + (supports.size() + 1), "Custom", "In node", node(node), fixity(fixity)));
        SafSectionSheets sectionSheets = new SafSectionSheets(inUse);
        return Stream.concat(
                        SheetDraft.filled(
                                model,
                                sectionSheets.materials(),
                                sectionSheets.sections(),
                                sectionSheets.outlines(),
                                nodes,
                                bars(),
                                releases(),
                                supports)
                                .stream(),
                        new SafLoadSheets(structure).sheets().stream())
                .toList();
    }

    /** A semicolon separates the nodes of a member. */
    static String node(String name) {
        return name.replace(';', ',');
    }

    private SheetDraft bars() {
        String eccentricities = Stream.of("Structural", "Analysis")
                .flatMap(kind -> Stream.of(
                                "Y Eccentricity of Beg",
                                "Y Eccentricity of End",
                                "Z Eccentricity of Beg",
                                "Z Eccentricity of End")
                        .map(which -> kind + " " + which + " Node [mm]"))
                .collect(Collectors.joining("|"));
        SheetDraft sheet = new SheetDraft(
                "StructuralCurveMember",
                "Name|Type|Cross section|Arbitrary definition|Nodes|Segments|Internal nodes|Length [m]|Geometrical shape|LCS|LCS Rotation [deg]|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|System line|"
                        + eccentricities + "|Layer|Behaviour in analysis|Color|Parent ID|Id");
        for (Bar bar : structure.bars().values()) {
            Vector3 up = structure.axes(bar).orElseThrow().z();
            Submodel.Part part = parts.get(bar.name());
            sheet.add(
                    bar.name(),
                    "General",
                    inUse.sectionOf(bar),
                    "",
                    node(bar.start().node()) + ";" + node(bar.end().node()),
                    "Line",
                    "",
                    structure.length(bar) / 1e3,
                    "Line",
                    "z by vector",
                    0,
                    up.x(),
                    up.y(),
                    up.z(),
                    "Centre",
                    Collections.nCopies(8, 0),
                    part == null ? "frame" : Setting.word(part.role()),
                    bar.tensionOnly() ? "Tension only" : "Standard");
        }
        return sheet;
    }

    private SheetDraft releases() {
        SheetDraft sheet = new SheetDraft("RelConnectsStructuralMember", "Name|Member|Position|" + FIXITY + "|Id");
        // A tie is read as hinged unless its ends are stated.
        for (Bar bar : structure.bars().values()) {
            if (bar.tensionOnly() || !bar.start().fixity().equals(Fixity.FIXED)) {
                sheet.add(
                        "H" + (sheet.size() + 1),
                        bar.name(),
                        "Begin",
                        fixity(bar.start().fixity()));
            }
            if (bar.tensionOnly() || !bar.end().fixity().equals(Fixity.FIXED)) {
                sheet.add(
                        "H" + (sheet.size() + 1),
                        bar.name(),
                        "End",
                        fixity(bar.end().fixity()));
            }
        }
        return sheet;
    }

    private static List<List<?>> fixity(Fixity fixity) {
        double[] six = fixity.toArray();
        return List.of(
                Arrays.stream(six)
                        .mapToObj(k -> k == 0 ? "Free" : k == Fixity.RIGID ? "Rigid" : "Flexible")
                        .toList(),
                IntStream.range(0, 6)
                        .mapToObj(
                                i -> six[i] == 0 || six[i] == Fixity.RIGID ? Double.NaN : six[i] / (i < 3 ? 1e3 : 1e9))
                        .toList());
    }
}
