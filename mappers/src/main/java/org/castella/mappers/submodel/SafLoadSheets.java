package org.castella.mappers.submodel;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.xlsx.content.TableSheet;

/** The load sheets of a SAF workbook. */
final class SafLoadSheets {
    private static final String PLACE =
            "Coordinate system|Origin|Coordinate definition|Position x [m]|Repeat (n)|Delta x [m]|Id";

    private final Structure structure;
    private final SheetDraft forces = new SheetDraft(
            "StructuralPointAction",
            "Name|Type|Direction|Force action|Reference node|Reference member|Value [kN]|Load case|" + PLACE);
    private final SheetDraft moments = new SheetDraft(
            "StructuralPointMoment",
            "Name|Type|Direction|Force action|Reference node|Reference member|Value [kNm]|Load case|" + PLACE);
    private final SheetDraft lines = new SheetDraft(
            "StructuralCurveAction",
            "Name|Type|Force action|Distribution|Direction|Value 1 [kN/m]|Value 2 [kN/m]|Member|Load case|Coordinate system|Location"
                    + "|Coordinate definition|Origin|Extent|Start point [m]|End point [m]|Eccentricity ey [mm]|Eccentricity ez [mm]|Id");

    private final SheetDraft thermal = new SheetDraft(
            "StructuralCurveActionThermal",
            "Name|Force action|Variation|deltaT [°C]|Member|Load case|Coordinate definition|Origin|Start point [m]|End point [m]|Id");

    SafLoadSheets(Structure structure) {
        this.structure = structure;
    }

    List<TableSheet> sheets() {
        SheetDraft groups = new SheetDraft("StructuralLoadGroup", "Name|Load group type|Relation|Load type|Id");
        SheetDraft cases =
                new SheetDraft("StructuralLoadCase", "Name|Description|Action type|Load group|Load type|Duration|Id");
        for (LoadCase loadCase : structure.cases()) {
            boolean permanent = loadCase.nature() == LoadCase.Nature.PERMANENT;
            String group = "LG" + (groups.size() + 1);
            groups.add(
                    group, permanent ? "Permanent" : "Variable", "Standard", permanent ? "" : use(loadCase.nature()));
            cases.add(
                    loadCase.name(),
                    "",
                    permanent ? "Permanent" : "Variable",
                    group,
                    "Others",
                    permanent ? "" : "Short");
        }
        for (Load load : structure.loads()) {
            if (load instanceof Load.Nodal nodal) {
                point(
                        load,
                        nodal.force(),
                        nodal.moment(),
                        List.of("In node", SafSubmodel.node(nodal.node()), ""),
                        List.of());
            } else if (load instanceof Load.Point point) {
                point(
                        load,
                        point.force(),
                        point.moment(),
                        List.of("On beam", "", point.bar()),
                        List.of("From start", "Absolute", point.x() / 1e3, 1, 0));
            } else if (load instanceof Load.Spread spread) {
                line(spread);
            } else if (load instanceof Load.Temperature heat) {
                thermal.add(
                        "LT" + (thermal.size() + 1),
                        "On beam",
                        "Constant",
                        heat.rise(),
                        heat.bar(),
                        load.loadCase(),
                        "Relative",
                        "From start",
                        0,
                        1);
            }
        }
        return SheetDraft.filled(groups, cases, combinations(), forces, moments, lines, thermal);
    }

    private static String use(LoadCase.Nature nature) {
        return switch (nature) {
            case SNOW -> "Snow";
            case WIND -> "Wind";
            case TEMPERATURE -> "Temperature";
            case STORAGE -> "Storage";
            case ASSEMBLY -> "Congregation";
            case ROOF -> "Roofs";
            default -> "Domestic";
        };
    }

    private SheetDraft combinations() {
        int most = structure.combinations().stream()
                .mapToInt(combination -> combination.factors().size())
                .max()
                .orElse(0);
        SheetDraft sheet = new SheetDraft(
                "StructuralLoadCombination",
                "Name|Description|Category|National standard|Type"
                        + IntStream.rangeClosed(1, most)
                                .mapToObj(i -> "|Load factor " + i + "|Multiplier " + i + "|Load case name " + i)
                                .collect(Collectors.joining())
                        + "|Id");
        for (Combination combination : structure.combinations()) {
            sheet.add(
                    combination.name(),
                    "",
                    combination.limitState() == LimitState.ULS
                            ? "ULS (Ultimate Limit State)"
                            : "SLS (Serviceability Limit State)",
                    "",
                    "Linear",
                    combination.factors().entrySet().stream()
                            .map(factor -> List.of(factor.getValue(), 1, factor.getKey()))
                            .toList());
        }
        return sheet;
    }

    private void point(Load load, Vector3 force, Vector3 moment, List<String> on, List<?> where) {
        for (GlobalAxis axis : GlobalAxis.values()) {
            if (axis.of(force) != 0) {
                forces.add(
                        "F" + (forces.size() + 1),
                        "Standard",
                        axis,
                        on,
                        axis.of(force) / 1e3,
                        load.loadCase(),
                        "Global",
                        where);
            }
            if (axis.of(moment) != 0) {
                moments.add(
                        "M" + (moments.size() + 1),
                        "Standard",
                        "M" + axis.name().toLowerCase(Locale.ROOT),
                        on,
                        axis.of(moment) / 1e6,
                        load.loadCase(),
                        "Global",
                        where);
            }
        }
    }

    private void line(Load.Spread load) {
        boolean whole = WrittenValues.coversBar(structure, load);
        for (GlobalAxis axis : GlobalAxis.values()) {
            boolean uniform = (float) axis.of(load.start()) == (float) axis.of(load.end());
            if (axis.carries(load)) {
                lines.add(
                        "LF" + (lines.size() + 1),
                        "Standard",
                        "On beam",
                        uniform ? "Uniform" : "Trapez",
                        axis,
                        axis.of(load.start()),
                        uniform ? Double.NaN : axis.of(load.end()),
                        load.bar(),
                        load.loadCase(),
                        "Global",
                        "Length",
                        whole ? "Relative" : "Absolute",
                        "From start",
                        "Full",
                        whole ? 0 : load.from() / 1e3,
                        whole ? 1 : load.to() / 1e3,
                        0,
                        0);
            }
        }
    }
}
