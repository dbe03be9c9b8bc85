package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.AnalysisResult.Six;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** A small frame for a test, with one load case P and one ULS combination of it, and no imperfections unless asked. */
final class Sketch {
    static final double E = Steel.E;
    static final Steel STEEL = Steel.withYield(355);
    static final ISection SHAPE = ISection.of(400, 200, 8, 12, 0);
    static final double EI = E * SHAPE.properties().iy();
    static final double EA = E * SHAPE.properties().area();
    static final double GA = Steel.G * SHAPE.properties().shearAreaZ();
    static final Fixity ROLLER = new Fixity(0, Fixity.RIGID, Fixity.RIGID, 0, 0, 0);
    /** Holds the head of a strut sideways. */
    static final Fixity GUIDE = new Fixity(Fixity.RIGID, Fixity.RIGID, 0, 0, 0, 0);

    private final Structure.Plane plane;
    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final Map<String, Bar> bars = new LinkedHashMap<>();
    private final Map<String, Fixity> supports = new LinkedHashMap<>();
    private final List<Load> loads = new ArrayList<>();
    private final List<Member> joined = new ArrayList<>();
    private Settings settings = Settings.USUAL.with(AnalysisOptions.IMPERFECTIONS, AnalysisOptions.Imperfections.NONE);

    Sketch(Structure.Plane plane) {
        this.plane = plane;
    }

    /** Bar b from A to B, along X. */
    static Sketch beam(double span) {
        return new Sketch(Structure.Plane.XZ)
                .node("A", 0, 0, 0)
                .node("B", span, 0, 0)
                .bar("b", "A", "B");
    }

    /** Bar c from A up to B. */
    static Sketch column(double height) {
        return new Sketch(Structure.Plane.XZ)
                .node("A", 0, 0, 0)
                .node("B", 0, 0, height)
                .bar("c", "A", "B");
    }

    /** Columns c from A to B and d from D to C, under beam b. */
    static Sketch portal(Structure.Plane plane, double span, double height, Fixity feet) {
        return new Sketch(plane)
                .node("A", 0, 0, 0)
                .node("B", 0, 0, height)
                .node("C", span, 0, height)
                .node("D", span, 0, 0)
                .bar("c", "A", "B")
                .bar("b", "B", "C")
                .bar("d", "D", "C")
                .support("A", feet)
                .support("D", feet);
    }

    Sketch node(String name, double x, double y, double z) {
        nodes.put(name, new Vector3(x, y, z));
        return this;
    }

    Sketch bar(String name, String from, String to) {
        bars.put(name, Bar.of(name, from, to, SHAPE, STEEL));
        return this;
    }

    Sketch edit(String name, UnaryOperator<Bar> change) {
        bars.computeIfPresent(name, (key, bar) -> change.apply(bar));
        return this;
    }

    Sketch ends(String name, Fixity start, Fixity end) {
        return edit(
                name,
                bar -> bar.withEnds(
                        new Bar.End(bar.start().node(), start, bar.start().offset()),
                        new Bar.End(bar.end().node(), end, bar.end().offset())));
    }

    Sketch offsets(String name, Vector3 start, Vector3 end) {
        return edit(
                name,
                bar -> bar.withEnds(
                        new Bar.End(bar.start().node(), bar.start().fixity(), start),
                        new Bar.End(bar.end().node(), bar.end().fixity(), end)));
    }

    Sketch support(String node, Fixity fixity) {
        supports.put(node, fixity);
        return this;
    }

    Sketch load(Load load) {
        loads.add(load);
        return this;
    }

    Sketch force(String node, double x, double y, double z) {
        return load(new Load.Nodal("P", node, new Vector3(x, y, z), Vector3.ZERO));
    }

    /** Downwards, on the whole bar. */
    Sketch uniform(String bar, double q) {
        Vector3 down = new Vector3(0, 0, -q);
        return load(new Load.Spread(
                "P", bar, 0, Double.POSITIVE_INFINITY, down, down, Load.Direction.GLOBAL, LoadLevel.TOP));
    }

    Sketch member(String name, UnaryOperator<Member> change, BarSpan... spans) {
        joined.add(change.apply(member(name, List.of(spans))));
        return this;
    }

    <T extends Enum<T>> Sketch with(Setting.Choice<T> setting, T value) {
        settings = settings.with(setting, value);
        return this;
    }

    Sketch withoutShear() {
        settings = settings.with(Frame.SHEAR, false);
        return this;
    }

    Solved run() {
        Structure structure = new Structure(
                plane,
                nodes,
                bars,
                supports,
                List.of(),
                loads,
                List.of(new Combination("U", LimitState.ULS, Map.of("P", 1.0))));
        List<Member> members = new ArrayList<>(joined);
        for (Bar bar : bars.values()) {
            if (joined.stream()
                    .flatMap(member -> member.bars().stream())
                    .noneMatch(span -> span.bar().equals(bar.name()))) {
                members.add(
                        member(bar.name(), List.of(new BarSpan(bar.name(), 0, structure.length(bar), false, false))));
            }
        }
        return new Solved(FrameAnalysis.run(Model.of(structure, Map.of()).withSettings(settings), members));
    }

    private Member member(String name, List<BarSpan> spans) {
        Bar bar = Objects.requireNonNull(bars.get(spans.get(0).bar()));
        return new Member(
                name,
                spans.stream().mapToDouble(BarSpan::length).sum(),
                bar.section(),
                bar.material(),
                bar.material(),
                Web.SOLID,
                Restraints.ENDS_ONLY,
                Design.USUAL,
                spans,
                List.of(),
                List.of());
    }

    record Solved(LoadedModel model) {
        AnalysisResult result() {
            return model.analysis().get(0);
        }

        LoadedMember member(String name) {
            return model.members().stream()
                    .filter(member -> member.member().name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        ForceDiagram diagram(String name) {
            return member(name).loadings().get(0).diagram();
        }

        /** The greatest M_y of any reading. */
        double moment(String name) {
            return member(name).loadings().stream()
                    .mapToDouble(loading ->
                            Math.abs(loading.diagram().peak(Component.MY).value()))
                    .max()
                    .orElseThrow();
        }

        Six moved(String node) {
            return Objects.requireNonNull(result().displacements().get(node));
        }

        Six reaction(String node) {
            return Objects.requireNonNull(result().reactions().get(node));
        }

        double figure(String key) {
            return Objects.requireNonNull(result().working().values().get(key), key);
        }

        List<NoteKind> notes(String name) {
            return member(name).member().notes().stream().map(Note::kind).toList();
        }
    }
}
