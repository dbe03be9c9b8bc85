package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.structure.Structure;

/** Finds beams and columns that were left as several members in a line, with nothing known to hold the nodes between them. */
public final class SplitBeams {
    /** The parts in order, and the one solid member that they would make. */
    public record Split(List<String> parts, LoadedMember whole) {}

    private record Part(LoadedMember loaded, Chain chain) {
        Member member() {
            return loaded.member();
        }

        String far(String node) {
            return chain.startNode().equals(node) ? chain.endNode() : chain.startNode();
        }
    }

    private final Structure structure;
    private final Joints joints;
    private final Map<String, List<Part>> atNode = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private SplitBeams(Structure structure) {
        this.structure = structure;
        this.joints = new Joints(structure);
    }

    /** A member whose restraints or buckling lengths were given is in none. */
    public static List<Split> in(LoadedModel model) {
        Structure structure = model.model().structure();
        List<Part> parts = model.members().stream()
                .filter(loaded -> isInDoubt(loaded.member()))
                .map(loaded -> new Part(
                        loaded,
                        Chain.of(
                                structure,
                                loaded.member().bars().stream()
                                        .map(BarSpan::bar)
                                        .toList())))
                .toList();
        if (parts.isEmpty()) {
            return List.of();
        }
        SplitBeams beams = new SplitBeams(structure);
        parts.forEach(part -> Stream.of(part.chain().startNode(), part.chain().endNode())
                .forEach(node -> beams.atNode
                        .computeIfAbsent(node, unused -> new ArrayList<>())
                        .add(part)));
        List<Split> found = new ArrayList<>();
        for (Part part : parts) {
            for (String node : List.of(part.chain().startNode(), part.chain().endNode())) {
                if (beams.next(part, node).isEmpty()
                        && beams.taken.add(part.member().name())) {
                    beams.from(part, node).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static boolean isInDoubt(Member member) {
        return !member.restraints().stated()
                && member.design().bucklingLengthY() == 0
                && member.design().bucklingLengthZ() == 0
                && member.notes().stream().anyMatch(note -> note.kind() == AssemblyNote.MEMBER_CONTINUES);
    }

    private Optional<Part> next(Part part, String node) {
        return atNode.getOrDefault(node, List.of()).stream()
                .filter(other ->
                        joints.barsAt(node).size() == 2 && !structure.supports().containsKey(node))
                .filter(other -> !other.member().name().equals(part.member().name())
                        && other.member().section().equals(part.member().section())
                        && other.member().material().equals(part.member().material())
                        && joints.inLine(
                                joints.barsAt(node).get(0), joints.barsAt(node).get(1)))
                .findFirst();
    }

    private Optional<Split> from(Part first, String start) {
        List<Part> parts = new ArrayList<>();
        List<String> bars = new ArrayList<>();
        String node = start;
        for (Part part = first; part != null; part = next(part, node).orElse(null)) {
            List<String> own = new ArrayList<>(
                    part.member().bars().stream().map(BarSpan::bar).toList());
            if (!part.chain().startNode().equals(node)) {
                Collections.reverse(own);
            }
            bars.addAll(own);
            parts.add(part);
            taken.add(part.member().name());
            node = part.far(node);
        }
        Chain chain = Chain.of(structure, bars);
        if (parts.size() == 1 || !chain.notes().isEmpty() || chain.length() == 0) {
            return Optional.empty();
        }
        Member whole = Member.of(
                        first.member().name(),
                        chain.length(),
                        first.member().section(),
                        first.member().material())
                .withRestraints(
                        Restraints.ENDS_ONLY.withEnds(end(first, start), end(parts.get(parts.size() - 1), node)));
        return Optional.of(new Split(
                parts.stream().map(part -> part.member().name()).toList(),
                LoadedMember.of(whole, loadings(parts, chain))));
    }

    private static Restraints.End end(Part part, String node) {
        Restraints restraints = part.member().restraints();
        return part.chain().startNode().equals(node) ? restraints.start() : restraints.end();
    }

    /** The first reading of each ULS combination that every part has. */
    private static List<Loading> loadings(List<Part> parts, Chain chain) {
        Map<String, List<ForceDiagram>> byCombination = new LinkedHashMap<>();
        for (Part part : parts) {
            BarSpan own = part.member().bars().get(0);
            BarSpan inWhole = chain.spans().stream()
                    .filter(span -> span.bar().equals(own.bar()))
                    .findFirst()
                    .orElseThrow();
            BarSpan turn = new BarSpan(
                    own.bar(), 0, 0, own.reversed() != inWhole.reversed(), own.turned() != inWhole.turned());
            Set<String> seen = new HashSet<>();
            for (Loading loading : part.loaded().loadings()) {
                if (loading.limitState() == LimitState.ULS && seen.add(loading.combination())) {
                    byCombination
                            .computeIfAbsent(loading.combination(), unused -> new ArrayList<>())
                            .add(turn.inMemberAxes(loading.diagram()));
                }
            }
        }
        return byCombination.entrySet().stream()
                .filter(entry -> entry.getValue().size() == parts.size())
                .map(entry -> Loading.imported(entry.getKey(), LimitState.ULS, ForceDiagram.joined(entry.getValue())))
                .toList();
    }
}
