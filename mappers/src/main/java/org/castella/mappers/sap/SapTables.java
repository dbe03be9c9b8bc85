package org.castella.mappers.sap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.assembly.junctions.JunctionNote;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.CsiTable;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.Omissions;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.sap.export.TableList;
import org.castella.mappers.sap.frames.CsiFrames;
import org.castella.mappers.sap.loads.CsiCases;
import org.castella.mappers.sap.loads.DesignCombinations;
import org.castella.mappers.sap.loads.PatternLoads;
import org.castella.mappers.sap.loads.ReversibleWinds;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.ModelJoiner;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableMapper;
import org.castella.mappers.table.TableNote;

/** Reads the tables of SAP2000 and ETABS: the model, and the forces in its frames. */
public final class SapTables implements TableMapper {
    @Override
    public boolean recognises(Header header) {
        // The plain table may stand under any title.
        return !header.has("member") ? TableList.line(header).isPresent() : TableList.kind(header) == TableKind.FORCES;
    }

    @Override
    public boolean takesUnknownTitles() {
        return true;
    }

    @Override
    public Model read(List<Table> tables, Model soFar, Problems problems) {
        CsiExport export = new CsiExport(tables, problems);
        CsiCases cases = new CsiCases(export);
        CsiForces forces = new CsiForces(export, cases, problems);
        Omissions omissions = new Omissions(export, problems);
        CsiFrames frames = new CsiFrames(export);
        boolean analysed = !forces.frames().isEmpty();
        List<Bar> bars = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (String name : export.names(
                TableKind.FORCES, TableKind.CONNECTIVITY, TableKind.ASSIGNED_SECTIONS, TableKind.SUMMARY)) {
            Bar bar = frames.bar(name, forces.reach(name), forces.carried(name));
            bar = bar.withNotes(
                    Stream.of(bar.notes(), forces.fault(name).stream().toList(), omissions.touching(bar))
                            .flatMap(List::stream)
                            .toList());
            // A frame without forces is kept for what it holds, and that needs its place. A null line is no frame.
            boolean placed = frames.nodes()
                    .keySet()
                    .containsAll(List.of(bar.start().node(), bar.end().node()));
            if (placed && forces.isMeshed(name)) {
                bar = bar.noting(
                        JunctionNote.BAR_MESHED.note(
                                "Its program split it into elements, so bars that end on it between its joints were taken as joined to it."));
            }
            if (!export.about(name, TableKind.FORCES).isEmpty()
                    || soFar.forces().containsKey(name)) {
                bars.add(bar);
            } else if (!bar.labels().section().equalsIgnoreCase("None")) {
                if (placed || !analysed) {
                    bars.add(bar);
                } else {
                    leftOut.add(name);
                }
            }
        }
        String place = tables.get(0).book().file();
        if (bars.isEmpty()) {
            problems.add(TableNote.TABLE_NOT_READ
                    .note("These tables are of no frame: "
                            + Spelling.listed(export.tables().stream()
                                    .map(CsiTable::title)
                                    .toList()) + ".")
                    .at(place));
            return soFar;
        }
        if (!leftOut.isEmpty()) {
            problems.add(SapNote.SAP_FRAMES_LEFT_OUT
                    .note("Frame " + Spelling.listed(leftOut) + " has no forces in the export, and was left out.")
                    .at(place));
        }
        noteUnanalysed(analysed || !soFar.forces().isEmpty(), omissions, place, problems);
        cases.weightless().filter(note -> analysed).ifPresent(problems::add);
        DesignCombinations combinations = forces.combinations();
        PatternLoads loads = new PatternLoads(export);
        Structure frame = new Structure(
                plane(export.about(TableKind.FREEDOMS)),
                frames.nodes(),
                Structure.byName(bars),
                frames.supports(),
                List.of(),
                List.of(),
                List.of());
        Structure structure = new Structure(
                frame.plane(),
                frame.nodes(),
                frame.bars(),
                frame.supports(),
                new ReversibleWinds(export, cases, loads, frame).marked(forces.simpleCases(), forces::under),
                List.of(),
                analysed ? combinations.listed(forces::hasSteps) : List.of());
        return ModelJoiner.joined(
                soFar.withSettings(partialFactors(export.about(TableKind.STEEL_PREFERENCES), soFar.settings())),
                structure,
                forces.along(
                        structure,
                        combinations,
                        analysed ? forces.gaps(combinations).notes(loads) : List.of()),
                tables.get(0).place(),
                problems);
    }

    @Override
    public Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        return switch (TableList.kind(table.header())) {
            case FORCES, CONNECTIVITY, ASSIGNED_SECTIONS, SUMMARY, LIMITS ->
                Optional.of(CsiExport.frameName(table.header()).andThen(Optional::of));
            default -> Optional.empty();
        };
    }

    private static void noteUnanalysed(boolean hasForces, Omissions omissions, String place, Problems problems) {
        String tables = Spelling.listed(omissions.unanalysed());
        if (!hasForces) {
            problems.add(SapNote.SAP_FORCES_MISSING
                    .note("The export has a model, but no table Element Forces - Frames."
                            + (tables.isEmpty() ? "" : " Castella does not analyse its " + tables + "."))
                    .at(place));
        } else if (!tables.isEmpty()) {
            problems.add(SapNote.SAP_TABLES_NOT_ANALYSED
                    .note("These tables count only through the exported forces: " + tables + ".")
                    .at(place));
        }
    }

    /** Takes the partial factors of the steel design's preferences, where they are above the recommended ones. */
    private static Settings partialFactors(Facts preferences, Settings given) {
        Settings settings = given;
        for (Setting.Quantity factor : List.of(Factors.GAMMA_M0, Factors.GAMMA_M1, Factors.GAMMA_M2)) {
            double stated = preferences.each().stream()
                    .mapToDouble(row -> row.number(FieldQuantity.NUMBER, TableColumn.keyOf(factor.key())))
                    .max()
                    .orElse(0);
            settings = stated > factor.usual() ? settings.with(factor, stated) : settings;
        }
        return settings;
    }

    private static Structure.Plane plane(Facts active) {
        if (active.isEmpty() || !active.yes("uz") || active.yes("ux") == active.yes("uy")) {
            return Structure.Plane.SPACE;
        }
        return active.yes("ux") ? Structure.Plane.XZ : Structure.Plane.YZ;
    }
}
