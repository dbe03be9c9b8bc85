package org.castella.engine.tasks.submodel;

import static org.castella.engine.tasks.submodel.SubmodelBuilder.RX;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.UX;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.UY;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.UZ;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.vierendeel.VierendeelBar;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.mechanics.vierendeel.WebPoint;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;

/** Lays each perforated member along X on two supports, side by side, under loads that reproduce its forces. */
final class SeparateMembers {
    /** The distance between neighbouring members, in mm. */
    private static final double SPACING = 2000;

    private static final double ROUNDING = 1e-6;
    private static final Axes LEVEL = new Axes(Vector3.X, Vector3.Y, Vector3.Z);

    private final Settings settings;
    private final SubmodelBuilder builder;

    SeparateMembers(Results checked) {
        settings = checked.model().settings();
        builder = new SubmodelBuilder(checked);
    }

    Submodel build() {
        List<MemberResult> members = builder.perforated();
        Set<String> governing = SubmodelBuilder.governing(members);
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i).member();
            Lattice lattice = new Lattice(
                    member,
                    VierendeelModel.of(member, settings),
                    Vector3.Y.times(i * SPACING),
                    LEVEL,
                    List.of(),
                    builder);
            support(lattice);
            FrameContext.falseSupports(members.get(i)).ifPresent(builder.notes::add);
            Map<String, Loading> loadings = named(members.get(i).loadings(), governing);
            loadings.forEach(
                    (name, loading) -> load(lattice, builder.factoredCase(name, loading.limitState()), loading));
            builder.record(lattice, loadings, true);
        }
        builder.nodes.keySet().forEach(node -> builder.hold(node, UY));
        if (!builder.loads.isEmpty()) {
            builder.notes.add(SubmodelNote.SUBMODEL_LOADS_IMPLIED.note(
                    "Each load case reproduces the members' forces under one governing combination: "
                            + Spelling.listed(builder.combinations.stream()
                                    .map(Combination::name)
                                    .toList()) + "."));
        }
        return builder.done(Structure.Plane.SPACE);
    }

    /** Further readings of one combination, as of an envelope, are numbered. */
    private static Map<String, Loading> named(List<Loading> loadings, Set<String> governing) {
        Map<String, Loading> named = new LinkedHashMap<>();
        for (Loading loading : loadings) {
            String name = loading.combination();
            for (int reading = 2; named.containsKey(name); reading++) {
                name = loading.combination() + " reading " + reading;
            }
            if (governing.contains(loading.combination())) {
                named.put(name, loading);
            }
        }
        return named;
    }

    /** Each end section is held over its whole depth. */
    private void support(Lattice lattice) {
        VierendeelLayout layout = lattice.model().layout();
        layout.nodes().stream()
                .filter(node -> node.x() == 0 || node.x() == layout.length())
                .forEach(node -> builder.hold(lattice.node(node), UZ, RX));
        builder.hold(lattice.node(layout.nodes().get(0)), UX);
    }

    private void load(Lattice lattice, String loadCase, Loading loading) {
        VierendeelLayout layout = lattice.model().layout();
        List<ForceDiagram> bars = lattice.model().solve(loading).bars();
        ImpliedLoads implied = new ImpliedLoads(loadCase, bars, ROUNDING);
        for (int i = 0; i < bars.size(); i++) {
            VierendeelBar bar = layout.element(i);
            Vector3 along =
                    lattice.place(bar.end()).minus(lattice.place(bar.start())).unit();
            implied.add(
                    lattice.partsOf(i).get(0).bar(),
                    end(lattice, bar.startNode(), bar.start()),
                    end(lattice, bar.endNode(), bar.end()),
                    new Axes(along, Vector3.Y, along.cross(Vector3.Y)),
                    bars.get(i));
        }
        builder.loads.addAll(implied.loads(builder.supports));
    }

    private static Bar.End end(Lattice lattice, int node, WebPoint end) {
        WebPoint place = lattice.model().layout().nodes().get(node);
        return new Bar.End(lattice.node(place), Fixity.FIXED, lattice.place(end).minus(lattice.place(place)));
    }
}
