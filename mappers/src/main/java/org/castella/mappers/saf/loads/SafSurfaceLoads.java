package org.castella.mappers.saf.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.JoinedPanels;
import org.castella.engine.assembly.areas.Panel;
import org.castella.engine.assembly.areas.Pressure;
import org.castella.engine.assembly.areas.TributaryLoads;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.combinations.SafCases;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.saf.members.SafFrame;
import org.castella.mappers.saf.members.SafMaterials;
import org.castella.mappers.table.Row;

/** Reads the slabs and load panels of a SAF file, and shares their loads among the bars by tributary area. */
public final class SafSurfaceLoads {
    private static final double GRAVITY = Material.GRAVITY / 1e9;

    /** A surface steeper than 45° is a wall, which carries loads in its own plane. */
    private static final double LEAST_LEVEL = Math.sqrt(0.5);

    private final SafFile file;
    private final SafFrame frame;
    private final Structure structure;
    private final Map<String, SafSurface> slabs = new LinkedHashMap<>();
    private final Map<String, SafSurface> panels = new LinkedHashMap<>();
    private final Map<String, Note> badPanels = new HashMap<>();
    private final JoinedPanels joined;
    private final Map<Panel, TributaryLoads> trials = new HashMap<>();
    private final List<JoinedPanels.Loaded> pressures = new ArrayList<>();
    private final List<TributaryLoads> shares = new ArrayList<>();

    /** @param structure its nodes, bars and supports */
    public SafSurfaceLoads(
            SafFile file,
            SafFrame frame,
            Structure structure,
            SafCases cases,
            Map<String, SafMaterials.Definition> materials) {
        this.file = file;
        this.frame = frame;
        this.structure = structure;
        Map<String, List<List<Vector3>>> holes = new HashMap<>();
        file.eachForAnalysis(
                "StructuralSurfaceMemberOpening",
                row -> holes.computeIfAbsent(row.name("2D Member"), unused -> new ArrayList<>())
                        .add(SafSurface.corners(row, frame)));
        Map<Row, SafSurface> pieces = new LinkedHashMap<>();
        file.eachForAnalysis("StructuralSurfaceMember", row -> {
            SafSurface whole = SafSurface.of(row, "slab", frame);
            pieces.put(row.row(), whole.with(whole.panel().withHoles(holes.getOrDefault(row.name(), List.of()))));
        });
        joined = new JoinedPanels(
                structure, pieces.values().stream().map(SafSurface::panel).toList());
        file.eachForAnalysis(
                "StructuralSurfaceMember",
                row -> Optional.ofNullable(pieces.get(row.row()))
                        .ifPresent(slab -> slab(row, slab, cases.selfWeights(), materials)));
        file.each(
                "StructuralSurfaceActionDistri", this::panel, (row, fault) -> badPanels.put(row.shown("Name"), fault));
        file.eachForAnalysis("StructuralSurfaceAction", row -> load(row, row.among("Load case", cases.cases())));
        shares.addAll(joined.shared(pressures));
        Map<Panel, SafSurface> wholes = new LinkedHashMap<>();
        slabs.values().forEach(slab -> wholes.computeIfAbsent(joined.whole(slab.panel()), slab::with));
        shares.addAll(SafEdgeLoads.read(file, structure, slabs, joined, cases.cases()));
        shares.addAll(SafFreeLoads.read(
                file,
                structure,
                Stream.concat(wholes.values().stream(), panels.values().stream())
                        .toList(),
                badPanels.isEmpty(),
                cases.cases()));
    }

    public List<Load> loads() {
        return shares.stream().flatMap(share -> share.loads().stream()).toList();
    }

    public Bar noted(Bar bar) {
        Bar noted = bar;
        for (TributaryLoads share : shares) {
            noted = share.noted(noted);
        }
        return noted;
    }

    private void slab(
            SafRow row, SafSurface slab, List<String> weights, Map<String, SafMaterials.Definition> materials) {
        if (Math.abs(slab.axes().z().z()) < LEAST_LEVEL) {
            file.gaps().unanalysed(row, "the effect of wall " + row.name());
            return;
        }
        // A slab that the beams cannot carry is a part of the structure, whether or not it is loaded.
        TributaryLoads trial = trials.computeIfAbsent(joined.whole(slab.panel()), this::trial);
        for (Load load : trial.loads()) {
            if (load instanceof Load.Uncarried lost) {
                file.gaps().unanalysed(row, lost.description());
                return;
            }
        }
        slabs.put(row.name(), slab);
        shares.add(new TributaryLoads(List.of(), trial.notes()));
        for (String loadCase : weights) {
            double weight = row.among("Material", materials).material().density() * GRAVITY * row.small("Thickness");
            if (!(weight > 0)) {
                throw row.error("Material", "and the thickness give the slab no weight");
            }
            pressures.add(new JoinedPanels.Loaded(slab.panel(), Pressure.of(loadCase, Vector3.Z.times(-weight))));
        }
    }

    private void panel(SafRow row) {
        SafSurface surface = SafSurface.of(row, "panel", frame);
        if (row.choice("Type").equals("nodes")) {
            throw row.error("Type", "sends the load to nodes, which Castella does not do");
        }
        if (row.choice("LCS Type").startsWith("tilt")
                && !row.choice("Distribution to").equals("twoway")) {
            throw row.error("LCS Type", "gives the panel no single span direction");
        }
        Panel.Span span = switch (row.choice("Distribution to")) {
            case "onewayx" -> new Panel.Span.OneWay(surface.axes().y());
            case "onewayy" -> new Panel.Span.OneWay(surface.axes().x());
            case "twoway" -> Panel.Span.TWO_WAY;
            default -> Panel.Span.UNKNOWN;
        };
        boolean edgesOnly = row.choice("Type").equals("edges");
        List<String> chosen = edgesOnly ? List.of() : row.names("Load applied to");
        if (!frame.members().keySet().containsAll(chosen)) {
            throw row.error("Load applied to", "names a member that the file does not place");
        }
        List<String> bearers = edgesOnly || !chosen.isEmpty()
                ? Stream.concat(surface.edgeBars(frame).stream(), chosen.stream())
                        .distinct()
                        .toList()
                : List.of();
        if (edgesOnly && bearers.isEmpty()) {
            throw row.error("Type", "sends the load to edges along which lies no member");
        }
        Panel panel = Panel.of(surface.panel().name(), surface.panel().outline(), span)
                .bearingOn(bearers);
        panels.put(row.name(), surface.with(panel));
        if (span instanceof Panel.Span.OneWay) {
            TributaryLoads trial = trial(panel);
            List<Note> note = List.of(
                    SafNote.SAF_ONE_WAY.note(
                            "As the specification words it, \""
                                    + row.text("Distribution to")
                                    + "\" loads the members parallel to that axis. A program may mean that the load travels along it."));
            shares.add(new TributaryLoads(
                    List.of(), trial.notes().keySet().stream().collect(Collectors.toMap(bar -> bar, bar -> note))));
            shares.add(UnloadedBeams.unloaded(row, structure, chosen, trial));
        }
    }

    private TributaryLoads trial(Panel panel) {
        return TributaryLoads.of(structure, panel, Pressure.of("", Vector3.Z.times(-1e-3)));
    }

    private void load(SafRow row, LoadCase loadCase) {
        String panel = row.text("2D Member Distribution");
        if (badPanels.containsKey(panel)) {
            throw new InputException(badPanels.get(panel));
        }
        SafSurface surface = panel.isEmpty() ? slabs.get(row.text("2D Member")) : panels.get(panel);
        if (surface == null || !row.text("2D Member Region").isEmpty()) {
            file.gaps().unanalysed(row, row.name() + ", which is on no slab or panel that beams carry");
            return;
        }
        Vector3 value = row.direction().times(row.pressure("Value"));
        boolean local = row.choice("Coordinate system").equals("local");
        Pressure pressure = Pressure.of(
                loadCase.name(),
                local ? surface.axes().toGlobal(value) : row.conventions().upright(value));
        pressures.add(new JoinedPanels.Loaded(
                surface.panel(),
                !local && row.choice("Location").equals("projection") ? pressure.onProjection() : pressure));
    }
}
