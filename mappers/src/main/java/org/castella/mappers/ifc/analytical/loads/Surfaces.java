package org.castella.mappers.ifc.analytical.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.assembly.areas.JoinedPanels;
import org.castella.engine.assembly.areas.Panel;
import org.castella.engine.assembly.areas.Pressure;
import org.castella.engine.assembly.areas.TributaryLoads;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.analytical.frame.StructuralFrame;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.StructuralTypes;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads slabs, walls and panels. Their loads and their weight go to the beams by tributary area; they add no stiffness.
 */
final class Surfaces {
    private static final int THICKNESS = 8;

    /** A surface whose normal rises less than this is a wall. */
    private static final double UPRIGHT = Math.sin(Math.toRadians(15));

    private final IfcSource source;
    private final Topology topology;
    private final Map<Entity, String> names;

    /** Null where the file has results, since those show what the beams really carry. */
    private final @Nullable JoinedPanels panels;

    private final List<JoinedPanels.Loaded> waiting = new ArrayList<>();

    private final Map<String, Set<Note>> notes = new HashMap<>();

    Surfaces(IfcSource source, ModelScope scope, @Nullable Structure frame) {
        this.source = source;
        this.topology = new Topology(source);
        this.names = scope.names(source.file().all(StructuralTypes::isSurface));
        this.panels = frame == null ? null : new JoinedPanels(frame, readable());
    }

    Set<Entity> all() {
        return names.keySet();
    }

    /** What was assumed in bringing loads to a bar. */
    Set<Note> notesOn(String bar) {
        return notes.getOrDefault(bar, Set.of());
    }

    /** Notes each wall: its stiffness would take load off some members and put it on others. */
    void noteWalls(StructuralFrame frame) {
        names.forEach((surface, name) -> {
            try {
                if ((surface.number(THICKNESS, 0) > 0 || !layers(surface).isEmpty())
                        && topology.face(surface).filter(Surfaces::isWall).isPresent()
                        && !source.file().links(surface, Relation.MATERIAL).isEmpty()) {
                    frame.approximate(surface, "The model has walls, whose stiffness the analysis lacks.");
                }
            } catch (StepException fault) {
                frame.approximate(surface, "Surface " + name + " cannot be read: " + fault.reason() + ".");
            }
        });
    }

    /**
     * Reads a surface's weight, as {@link #loads} reads an action. A surface with neither thickness nor material weighs
     * nothing.
     */
    List<Load> weight(Entity surface, String loadCase, Vector3 gravity) {
        List<Entity> materials = source.file().related(surface, Relation.MATERIAL);
        double thickness = source.placements().optionalLength(surface, THICKNESS);
        if (thickness == 0 && materials.isEmpty()) {
            return List.of();
        }
        Topology.Face face = face(surface);
        if (isWall(face)) {
            return List.of(new Load.Uncarried(loadCase, "the weight of walls"));
        }
        List<Entity> layers = layers(surface);
        for (Entity layer : layers) {
            if (thickness(layer) > 0 && !isAir(layer) && density(layer) <= 0) {
                String material = layer.optionalRef(0).map(own -> own.text(0)).orElse("");
                return List.of(new Load.Uncarried(
                        loadCase,
                        "the weight of " + title(surface) + ", whose layer of \"" + material + "\" has no density"));
            }
        }
        double mass = !layers.isEmpty()
                ? mass(layers, thickness)
                : materials.stream().allMatch(material -> material.is("IFCMATERIAL"))
                        ? thickness
                                * source.associations().of(surface).material().density()
                        : 0;
        if (!(mass > 0) || surface.type().endsWith("VARYING")) {
            return List.of(new Load.Uncarried(
                    loadCase, "the weight of " + title(surface) + ", which has no one thickness and density"));
        }
        return held(surface, face, Pressure.of(loadCase, gravity.times(mass * Material.GRAVITY * 1e-9)));
    }

    /**
     * Reads an action on a surface. It returns only what cannot be carried; the rest is held until {@link #shared} is
     * called.
     */
    List<Load> loads(Entity surface, Entity action, Placement world, String loadCase, double factor) {
        Entity load = action.ref(7);
        if (!load.is("IFCSTRUCTURALLOADPLANARFORCE") || action.type().endsWith("VARYING")) {
            return List.of(
                    new Load.Uncarried(loadCase, "a load on " + title(surface) + " that is not a uniform pressure"));
        }
        Topology.Face face = face(surface);
        Optional<Topology.Face> patch =
                IfcFile.representations(action).isEmpty() ? Optional.empty() : Optional.of(face(action));
        if (patch.filter(part -> !part.holes().isEmpty() && !part.equals(face)).isPresent()) {
            throw action.fault("covers an area with holes");
        }
        boolean local = StructuralActions.isLocal(action);
        Placement axes = local ? patch.orElse(face).axes() : world;
        if (axes == null) {
            throw action.fault("is in the axes of a surface that has none");
        }
        return held(
                surface,
                face,
                new Pressure(
                        loadCase,
                        axes.direction(ForceAndMoment.vector(load, 1))
                                .times(factor * source.forceUnit("PLANARFORCEUNIT", -2)),
                        !local && StructuralActions.isProjected(source, action),
                        patch.map(Topology.Face::outline).orElse(List.of())));
    }

    /** Shares among the beams the loads and weights that were read since the last call. */
    List<Load> shared() {
        List<Load> loads = new ArrayList<>();
        for (TributaryLoads share : panels == null ? List.<TributaryLoads>of() : panels.shared(waiting)) {
            share.notes()
                    .forEach((bar, own) -> notes.computeIfAbsent(bar, key -> new LinkedHashSet<>())
                            .addAll(own));
            loads.addAll(share.loads());
        }
        waiting.clear();
        return loads;
    }

    private List<Load> held(Entity surface, Topology.Face face, Pressure pressure) {
        if (panels == null) {
            return List.of(new Load.Uncarried(pressure.loadCase(), "loads on surfaces"));
        }
        waiting.add(new JoinedPanels.Loaded(panel(surface, face), pressure));
        return List.of();
    }

    private List<Panel> readable() {
        List<Panel> pieces = new ArrayList<>();
        for (Entity surface : names.keySet()) {
            try {
                topology.face(surface).ifPresent(face -> pieces.add(panel(surface, face)));
            } catch (StepException fault) {
                // It joins no other, and is reported with its loads.
            }
        }
        return pieces;
    }

    private Panel panel(Entity surface, Topology.Face face) {
        return Panel.of(title(surface), face.outline(), Panel.Span.UNKNOWN).withHoles(face.holes());
    }

    private Topology.Face face(Entity item) {
        return topology.face(item).orElseThrow(() -> item.fault("has no face"));
    }

    private String title(Entity surface) {
        return "surface " + names.get(surface);
    }

    private static boolean isWall(Topology.Face face) {
        return Math.abs(face.normal().z()) < UPRIGHT;
    }

    /** The surface's layers; empty unless its material is one set of layers. */
    private List<Entity> layers(Entity surface) {
        List<Entity> materials = source.file().related(surface, Relation.MATERIAL);
        if (materials.size() != 1) {
            return List.of();
        }
        Entity given = materials.get(0);
        Entity set = given.is("IFCMATERIALLAYERSETUSAGE") ? given.ref(0) : given;
        return set.is("IFCMATERIALLAYERSET") ? set.refs(0) : set.is("IFCMATERIALLAYER") ? List.of(set) : List.of();
    }

    /**
     * The mass per area, in kg/m³ times mm. Layers that fall short of the surface's own thickness are stretched to it.
     */
    private double mass(List<Entity> layers, double thickness) {
        double sum = layers.stream().mapToDouble(this::thickness).sum();
        if (sum == 0) {
            return layers.size() == 1 ? thickness * density(layers.get(0)) : 0;
        }
        return Math.max(1, thickness / sum)
                * layers.stream()
                        .mapToDouble(layer -> thickness(layer) * density(layer))
                        .sum();
    }

    private double thickness(Entity layer) {
        return Math.max(0, source.placements().optionalLength(layer, 1));
    }

    private double density(Entity layer) {
        return layer.optionalRef(0)
                .map(material -> source.associations().material(material).density())
                .orElse(0.0);
    }

    /** IsVentilated is true or unknown for an air gap, which has no material. */
    private static boolean isAir(Entity layer) {
        return layer.symbol(2).equals("T") || (layer.symbol(2).equals("U") && !layer.has(0));
    }
}
