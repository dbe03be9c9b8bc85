package org.castella.mappers.ifc.analytical.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.analytical.frame.CurveMember;
import org.castella.mappers.ifc.analytical.frame.StructuralFrame;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;

/** Turns IFC's actions into the engine's loads. An action that bars cannot carry becomes a {@link Load.Uncarried}. */
final class StructuralActions {
    private static final int WAVE_STEPS = 24;

    private final IfcSource source;
    private final ModelScope scope;
    private final StructuralFrame frame;
    private final Surfaces surfaces;
    private final Problems problems;

    StructuralActions(IfcSource source, ModelScope scope, StructuralFrame frame, Surfaces surfaces, Problems problems) {
        this.source = source;
        this.scope = scope;
        this.frame = frame;
        this.surfaces = surfaces;
        this.problems = problems;
    }

    static boolean isLocal(Entity action) {
        return action.symbol(8).equals("LOCAL_COORDS");
    }

    static boolean isProjected(IfcSource source, Entity action) {
        return action.symbol(source.file().is2x3() ? 11 : 10).equals("PROJECTED_LENGTH");
    }

    List<Load> loads(Entity action, String loadCase, double factor) {
        try {
            List<Entity> targets = source.file().related(action, Relation.ACTS_ON);
            return targets.isEmpty()
                    ? uncarried(loadCase, "a load that is tied to no member")
                    : targets.stream()
                            .filter(scope::holds)
                            .flatMap(target -> placed(target, loadCase, () -> on(target, action, loadCase, factor)))
                            .toList();
        } catch (StepException fault) {
            return unreadable(loadCase, fault);
        }
    }

    /** The weight of the bars and the surfaces, times a factor along each of the model's axes. */
    List<Load> weight(String loadCase, Vector3 factors) {
        Vector3 gravity = frame.world().direction(factors);
        Stream<String> bars = scope.isOneOfSeveral()
                ? frame.members().values().stream().map(member -> member.bar().name())
                : Stream.of("");
        return Stream.concat(
                        bars.map(bar -> new Load.SelfWeight(loadCase, bar, gravity)),
                        surfaces.all().stream()
                                .flatMap(surface ->
                                        placed(surface, loadCase, () -> surfaces.weight(surface, loadCase, gravity))))
                .toList();
    }

    /** Reads the loads on a target. One that cannot be carried is tied to the bars that the target touches. */
    private Stream<Load> placed(Entity target, String loadCase, Supplier<List<Load>> reader) {
        List<Load> loads;
        try {
            loads = reader.get();
        } catch (StepException fault) {
            loads = unreadable(loadCase, fault);
        }
        return loads.stream().flatMap(load -> {
            // A surface may also bear on bars that it is not linked to.
            if (!(load instanceof Load.Uncarried lost) || surfaces.all().contains(target)) {
                return Stream.of(load);
            }
            List<CurveMember> touched = frame.touchedBy(target);
            return touched.isEmpty()
                    ? Stream.of(load)
                    : touched.stream()
                            .<Load>map(member -> new Load.Uncarried(
                                    loadCase, lost.description(), member.bar().name()));
        });
    }

    private List<Load> unreadable(String loadCase, StepException fault) {
        return uncarried(
                loadCase, "a load that cannot be read (" + source.place(fault.line()) + ": " + fault.reason() + ")");
    }

    private List<Load> on(Entity target, Entity action, String loadCase, double factor) {
        Entity load = action.ref(7);
        if (load.type().contains("DISPLACEMENT")) {
            return IntStream.rangeClosed(1, 7).allMatch(i -> load.number(i, 0) == 0)
                    ? List.of()
                    : uncarried(loadCase, "an imposed displacement");
        }
        if (surfaces.all().contains(target)) {
            return isWeight(load)
                    ? surfaces.weight(target, loadCase, Vector3.Z.times(-factor))
                    : surfaces.loads(target, action, frame.world(), loadCase, factor);
        }
        Optional<String> node = frame.nodeOf(target);
        if ((node.isPresent() || action.is("IFCSTRUCTURALPOINTACTION")) && !ForceAndMoment.isSingle(load)) {
            throw action.fault("is at a point, but is not a single force");
        }
        if (node.isPresent()) {
            return onNode(target, node.get(), action, loadCase, factor);
        }
        CurveMember member = frame.members().get(target);
        if (member == null) {
            return uncarried(loadCase, "a load on an " + target.type());
        }
        return member.line() == null
                ? uncarried(loadCase, "a load on a member that is not placed")
                : onMember(member, action, loadCase, factor);
    }

    private List<Load> onNode(Entity connection, String node, Entity action, String loadCase, double factor) {
        if (!frame.isOnBar(node)) {
            return uncarried(loadCase, "a load on node " + node + ", which is on no bar");
        }
        Placement axes =
                isLocal(action) ? frame.world().place(source.placements().axes(connection, 8)) : frame.world();
        ForceAndMoment point = ForceAndMoment.of(source, action.ref(7))
                .map(vector -> axes.direction(vector).times(factor));
        return List.of(new Load.Nodal(loadCase, node, point.force(), point.moment()));
    }

    private List<Load> onMember(CurveMember member, Entity action, String loadCase, double factor) {
        Entity load = action.ref(7);
        String bar = member.bar().name();
        if (isWeight(load)) {
            problems.add(IfcNote.IFC_LOAD_ASSUMED
                    .note("The actions named \"Dead load\" in " + loadCase
                            + " have no value; they are taken as self-weight.")
                    .at(source.name()));
            return List.of(new Load.SelfWeight(loadCase, bar, Vector3.Z.times(-factor)));
        }
        if (load.is("IFCSTRUCTURALLOADTEMPERATURE")) {
            return temperature(member, action, loadCase, factor);
        }
        boolean local = isLocal(action);
        Function<Entity, ForceAndMoment> value = given -> ForceAndMoment.of(source, given)
                .map(vector -> (local ? member.inBarAxes(vector) : frame.world().direction(vector)).times(factor));
        Load.Direction direction = local ? Load.Direction.LOCAL : Load.Direction.GLOBAL;
        if (action.is("IFCSTRUCTURALPOINTACTION")) {
            ForceAndMoment point = value.apply(load);
            double x = place(action, member.placedLine());
            return List.of(new Load.Point(loadCase, bar, x, point.force(), point.moment(), direction, LoadLevel.TOP));
        }
        return along(action, member, loadCase, value, direction);
    }

    private List<Load> temperature(CurveMember member, Entity action, String loadCase, double factor) {
        Vector3 change = member.inBarAxes(ForceAndMoment.vector(action.ref(7), 1))
                .times(factor
                        * source.units().of("THERMODYNAMICTEMPERATUREUNIT").orElse(1));
        Optional<Line> covered = new Topology(source).edge(action);
        if (covered.isPresent()
                && covered.get().length() < 0.999 * member.placedLine().length()) {
            return uncarried(loadCase, "a temperature on a part of a member");
        }
        return Math.abs(change.y()) > 1e-6
                ? uncarried(loadCase, "a temperature that varies across a member's width")
                : List.of(new Load.Temperature(loadCase, member.bar().name(), change.x(), change.z()));
    }

    /** AxisVM writes self-weight as a load with this name and no value. */
    private static boolean isWeight(Entity load) {
        return load.is("IFCSTRUCTURALLOAD") && load.text(0).startsWith("Dead load");
    }

    /** How far along the member a point load stands. AxisVM gives no vertex, but a placement along the member's x. */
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
        if (x < -Topology.SAME_POINT
                || x > line.length() + Topology.SAME_POINT
                || (!local && line.distanceTo(point) > line.length() / 4)) {
            throw action.fault("lies off its member");
        }
        return Math.max(0, Math.min(x, line.length()));
    }

    private List<Load> along(
            Entity action,
            CurveMember member,
            String loadCase,
            Function<Entity, ForceAndMoment> value,
            Load.Direction axes) {
        CurveValues given = CurveValues.of(source, action, member.placedLine());
        double length = member.placedLine().length();
        if (!given.liesWithin(length
                + member.bar().start().offset().length()
                + member.bar().end().offset().length())) {
            throw action.fault("lies off its member");
        }
        boolean projected = axes == Load.Direction.GLOBAL && isProjected(source, action);
        String form = action.symbol(11);
        boolean wave = given.values().size() == 2 && (form.equals("SINUS") || form.equals("PARABOLA"));
        int steps = wave ? WAVE_STEPS : 1;
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < given.values().size(); i++) {
            ForceAndMoment here = value.apply(given.values().get(i));
            double x = given.place(i, length);
            if (ForceAndMoment.isSingle(given.values().get(i))) {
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
