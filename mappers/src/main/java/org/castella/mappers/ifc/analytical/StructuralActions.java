package org.castella.mappers.ifc.analytical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Frame;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.Source;

/** Turns an action into loads. What bars cannot carry becomes a load that says so. */
final class StructuralActions {
    private static final int WAVE_STEPS = 24;

    private final Source source;
    private final Frame world;
    private final Nodes nodes;
    private final Map<Entity, CurveMember> members;
    private final Problems problems;

    StructuralActions(Source source, Frame world, Nodes nodes, Map<Entity, CurveMember> members, Problems problems) {
        this.source = source;
        this.world = world;
        this.nodes = nodes;
        this.members = members;
        this.problems = problems;
    }

    static boolean isAction(String type) {
        return type.startsWith("IFCSTRUCTURAL")
                && (type.endsWith("ACTIONVARYING") || (type.endsWith("ACTION") && !type.endsWith("REACTION")));
    }

    List<Load> loads(Entity action, String loadCase, double factor) {
        try {
            List<Entity> targets = source.file().related(action, Relation.ACTS_ON);
            Entity load = action.ref(7);
            if (load.type().contains("DISPLACEMENT")) {
                return Wrench.three(load, 1).length() + Wrench.three(load, 4).length() == 0
                        ? List.of()
                        : uncarried(loadCase, "an imposed displacement");
            }
            List<Load> loads = new ArrayList<>(
                    targets.isEmpty() ? uncarried(loadCase, "a load that is tied to no member") : List.of());
            targets.forEach(target -> loads.addAll(on(target, action, loadCase, factor)));
            return loads;
        } catch (StepException fault) {
            return uncarried(
                    loadCase,
                    "a load that cannot be read (" + source.place(fault.line()) + ": " + fault.reason() + ")");
        }
    }

    private List<Load> on(Entity target, Entity action, String loadCase, double factor) {
        Optional<String> node = nodes.nameOf(target);
        boolean local = action.symbol(8).equals("LOCAL_COORDS");
        if (node.isPresent()) {
            Frame axes = local ? world.place(source.placements().axes(target, 8)) : world;
            Wrench load = Wrench.of(source, action.ref(7))
                    .map(vector -> axes.direction(vector).times(factor));
            return List.of(new Load.Nodal(loadCase, node.get(), load.force(), load.moment()));
        }
        CurveMember member = members.get(target);
        if (member == null || member.line() == null) {
            return uncarried(loadCase, member == null ? "loads on surfaces" : "a load on a member that is not placed");
        }
        String bar = member.bar().name();
        Entity load = action.ref(7);
        if (load.is("IFCSTRUCTURALLOAD") && load.text(0).startsWith("Dead load")) {
            problems.add(IfcNote.IFC_LOAD_ASSUMED
                    .note("The actions named \"Dead load\" in " + loadCase
                            + " have no value; they are taken as self-weight.")
                    .at(source.name()));
            return List.of(new Load.SelfWeight(loadCase, bar, Vector3.Z.times(-factor)));
        }
        if (load.is("IFCSTRUCTURALLOADTEMPERATURE")) {
            Vector3 change = member.inBarAxes(Wrench.three(load, 1)).times(factor);
            return Math.abs(change.y()) > 1e-6
                    ? uncarried(loadCase, "a temperature that varies across a member's width")
                    : List.of(new Load.Temperature(loadCase, bar, change.x(), change.z()));
        }
        Function<Entity, Wrench> value = given -> Wrench.of(source, given)
                .map(vector -> (local ? member.inBarAxes(vector) : world.direction(vector)).times(factor));
        Load.Direction direction = local ? Load.Direction.LOCAL : Load.Direction.GLOBAL;
        if (action.is("IFCSTRUCTURALPOINTACTION")) {
            Wrench point = value.apply(load);
            return List.of(new Load.Point(
                    loadCase,
                    bar,
                    place(action, member.placedLine()),
                    point.force(),
                    point.moment(),
                    direction,
                    LoadLevel.TOP));
        }
        return along(action, member, loadCase, value, direction);
    }

    /** By its vertex; AxisVM gives none, and places it along the member's x instead. */
    private double place(Entity action, Line line) {
        Optional<Vector3> vertex = new Topology(source).vertex(action);
        if (vertex.isEmpty() && !action.has(IfcFile.PLACEMENT)) {
            throw action.fault("has no place");
        }
        Vector3 point = vertex.orElseGet(() -> source.placements().of(action).origin());
        boolean local = vertex.isEmpty()
                && point.y() == 0
                && point.z() == 0
                && source.file().is2x3();
        double x = local ? point.x() : line.along(point);
        if (x < -Nodes.SAME
                || x > line.length() + Nodes.SAME
                || (!local && line.distanceTo(point) > line.length() / 4)) {
            throw action.fault("lies off its member");
        }
        return Math.max(0, Math.min(x, line.length()));
    }

    private List<Load> along(
            Entity action, CurveMember member, String loadCase, Function<Entity, Wrench> value, Load.Direction axes) {
        Distribution given = Distribution.of(source, action, member.placedLine());
        double length = member.placedLine().length();
        if (!given.liesWithin(length
                + member.bar().start().offset().length()
                + member.bar().end().offset().length())) {
            throw action.fault("lies off its member");
        }
        boolean projected = axes == Load.Direction.GLOBAL
                && action.symbol(source.file().is2x3() ? 11 : 10).equals("PROJECTED_LENGTH");
        String form = action.symbol(11);
        boolean wave = given.values().size() == 2 && (form.equals("SINUS") || form.equals("PARABOLA"));
        int steps = wave ? WAVE_STEPS : 1;
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < given.values().size(); i++) {
            Wrench here = value.apply(given.values().get(i));
            double x = given.place(i, length);
            if (Wrench.isSingle(given.values().get(i))) {
                loads.add(new Load.Point(
                        loadCase, member.bar().name(), x, here.force(), here.moment(), axes, LoadLevel.TOP));
                continue;
            }
            if (here.moment().length() > 0) {
                loads.addAll(uncarried(loadCase, "a moment spread along a member"));
            }
            if (given.values().size() == 1 || form.equals("DISCRETE")) {
                throw action.fault("gives a spread load at a point");
            }
            double from = i == 0 ? x : given.place(i - 1, length);
            for (int step = 0; x > from && step < steps; step++) {
                Vector3 before = value.apply(given.values().get(i - 1)).force();
                double start = (double) step / steps;
                double end = (step + 1.0) / steps;
                loads.add(new Load.Spread(
                        loadCase,
                        member.bar().name(),
                        from + start * (x - from),
                        from + end * (x - from),
                        before.times(wave ? wave(form, start) : 1),
                        here.force().times(wave ? wave(form, end) : 1),
                        projected ? Load.Direction.PROJECTED : axes,
                        LoadLevel.TOP));
            }
        }
        return loads;
    }

    private static double wave(String form, double share) {
        return form.equals("SINUS") ? Math.sin(Math.PI * share) : 4 * share * (1 - share);
    }

    private static List<Load> uncarried(String loadCase, String what) {
        return List.of(new Load.Uncarried(loadCase, what));
    }
}
