package org.castella.engine.tasks.submodel;

import static org.castella.engine.tasks.submodel.SubmodelBuilder.RX;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.RY;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.RZ;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.UX;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.UY;
import static org.castella.engine.tasks.submodel.SubmodelBuilder.UZ;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;

/** Writes the user's whole frame, with each perforated member replaced by its Vierendeel model. */
final class WholeFrame {
    /** The greatest side of the square link that stands for an offset, in mm. */
    private static final double WIDEST_LINK = 1000;

    private final Model model;
    private final Structure frame;
    private final SubmodelBuilder builder;
    private final Map<String, Member> memberOfBar = new HashMap<>();

    WholeFrame(Results checked, LoadedModel whole) {
        model = whole.model();
        frame = model.structure();
        builder = new SubmodelBuilder(checked);
        whole.members()
                .forEach(
                        loaded -> loaded.member().bars().forEach(span -> memberOfBar.put(span.bar(), loaded.member())));
    }

    Submodel build() {
        List<MemberResult> members = builder.perforated().stream()
                .filter(result -> canReplace(result.member()))
                .toList();
        copyFrame(members.isEmpty());
        OriginalLoads source = new OriginalLoads(model, builder);
        List<Load> loads =
                frame.loads().isEmpty() ? source.implied(SubmodelBuilder.governing(members)) : source.own(memberOfBar);
        Map<String, Long> meeting = frame.bars().values().stream()
                .flatMap(bar -> Stream.of(bar.start().node(), bar.end().node()))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
        Map<String, MemberReplacement> ofBars = new HashMap<>();
        Map<String, MemberReplacement> ofNodes = new HashMap<>();
        Set<String> written =
                builder.combinations.stream().map(Combination::name).collect(Collectors.toSet());
        for (MemberResult result : members) {
            Member member = result.member();
            MemberReplacement replacement = new MemberReplacement(
                    frame,
                    member,
                    VierendeelModel.of(member, model.settings()),
                    node -> meeting.getOrDefault(node, 0L) > 2
                            || frame.supports().containsKey(node),
                    builder);
            member.bars().forEach(span -> ofBars.put(span.bar(), replacement));
            replacement.droppedNodes().forEach(node -> ofNodes.put(node, replacement));
            Map<String, Loading> loadings = new LinkedHashMap<>();
            result.loadings().stream()
                    .filter(loading -> written.contains(loading.combination()))
                    .forEach(loading -> loadings.putIfAbsent(loading.combination(), loading));
            builder.record(replacement.lattice(), loadings, false);
        }
        for (Load load : loads) {
            MemberReplacement owner =
                    load instanceof Load.Nodal nodal ? ofNodes.get(nodal.node()) : ofBars.get(load.bar());
            if (owner == null) {
                builder.loads.add(load);
            } else {
                owner.move(load);
            }
        }
        List.copyOf(builder.bars.values())
                .forEach(bar -> builder.bars.put(
                        bar.name(), bar.withEnds(linked(bar, bar.start(), "start"), linked(bar, bar.end(), "end"))));
        Structure.Plane plane = plane();
        keepIn(plane);
        return builder.done(plane);
    }

    /** Whether a member can be replaced. If not, a note says why. */
    private boolean canReplace(Member member) {
        String reason = member.bars().isEmpty()
                ? "is no part of the frame"
                : MemberReplacement.isContinuous(frame, member) ? "" : "has a release between its ends";
        if (!reason.isEmpty()) {
            builder.notes.add(SubmodelNote.SUBMODEL_OMITS.note(
                    "The sub-model leaves out the Vierendeel model of " + member.name() + ", which " + reason + "."));
        }
        return reason.isEmpty();
    }

    /** A member's description overrides its bars' sections and materials. */
    private void copyFrame(boolean nothingToReplace) {
        List<String> unknown = frame.bars().values().stream()
                .filter(bar -> frame.line(bar).isEmpty()
                        || !memberOfBar.containsKey(bar.name())
                        || !VierendeelModel.canModel(memberOfBar.get(bar.name())))
                .map(Bar::name)
                .toList();
        if (nothingToReplace || !unknown.isEmpty()) {
            throw new InputException(SubmodelNote.NO_FRAME_TO_WRITE.note(
                    nothingToReplace
                            ? "No chosen member with openings is a continuous part of a frame."
                            : "The inputs lack the nodes, section or material of bar " + Spelling.listed(unknown)
                                    + "."));
        }
        for (Bar bar : frame.bars().values()) {
            Member member = Objects.requireNonNull(memberOfBar.get(bar.name()));
            boolean turned = member.bars().stream().anyMatch(span -> span.bar().equals(bar.name()) && span.turned());
            builder.bars.put(
                    bar.name(),
                    bar.withSection(
                            turned && member.section() instanceof ISection shape
                                    ? shape.turnedOver()
                                    : member.section(),
                            member.material()));
            Stream.of(bar.start(), bar.end())
                    .forEach(end -> builder.nodes.put(
                            end.node(), Objects.requireNonNull(frame.nodes().get(end.node()))));
            if (member.section() instanceof FilledTube) {
                builder.notes.add(SubmodelNote.SUBMODEL_OMITS.note(
                        "The sub-model leaves out the stiffness of the concrete in " + member.name() + "."));
            }
        }
        frame.supports().forEach((node, support) -> {
            if (builder.nodes.containsKey(node)) {
                builder.supports.put(node, support);
            }
        });
        if (builder.supports.isEmpty()) {
            builder.notes.add(SubmodelNote.SUBMODEL_OMITS.note("The sub-model has no supports: the inputs give none."));
        }
    }

    /** Not every format has offsets, so each becomes a link. */
    private Bar.End linked(Bar bar, Bar.End end, String which) {
        if (end.offset().length() < 1) {
            return new Bar.End(end.node(), end.fixity(), Vector3.ZERO);
        }
        String name = bar.name() + "-" + which;
        double side = Math.max(
                WIDEST_LINK / 4,
                Math.min(WIDEST_LINK, 10 * Math.ceil(end.offset().length())));
        builder.nodes.put(
                name, Objects.requireNonNull(builder.nodes.get(end.node())).plus(end.offset()));
        builder.bars.put(name, Bar.of(name, end.node(), name, new FlatBar(side, side), Lattice.LINK));
        return new Bar.End(name, end.fixity(), Vector3.ZERO);
    }

    /** An export does not say that its frame is plane, but its nodes and its loads do. */
    private Structure.Plane plane() {
        boolean flat = frame.loads().isEmpty()
                && builder.nodes.values().stream().allMatch(node -> Math.abs(node.y()) < 1)
                && builder.loads.stream().allMatch(WholeFrame::isInPlane);
        return flat ? Structure.Plane.XZ : frame.plane();
    }

    private static boolean isInPlane(Load load) {
        if (load instanceof Load.Nodal nodal) {
            return isInPlane(nodal.force(), nodal.moment());
        }
        if (load instanceof Load.Point point) {
            return isInPlane(point.force(), point.moment());
        }
        return load instanceof Load.Spread spread
                && isInPlane(spread.start(), Vector3.ZERO)
                && isInPlane(spread.end(), Vector3.ZERO);
    }

    private static boolean isInPlane(Vector3 force, Vector3 moment) {
        return Math.abs(force.y()) + Math.abs(moment.x()) + Math.abs(moment.z()) < 1e-6;
    }

    /** Not every format knows a plane frame, so each node is held out of the plane. */
    private void keepIn(Structure.Plane plane) {
        int[] held = switch (plane) {
            case SPACE -> new int[0];
            case XZ -> new int[] {UY, RX, RZ};
            case YZ -> new int[] {UX, RY, RZ};
            case XY -> new int[] {UZ, RX, RY};
        };
        if (held.length > 0) {
            builder.nodes.keySet().forEach(node -> builder.hold(node, held));
        }
    }
}
