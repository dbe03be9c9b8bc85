package org.castella.mappers.saf.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafConventions;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafReference;
import org.castella.mappers.saf.file.SafRow;

/** Reads the nodes, members, hinges and supports of a SAF file. */
public final class SafFrame {
    private final SafFile file;
    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final Map<String, SafMember> members = new LinkedHashMap<>();
    private final Map<String, Fixity> supports = new LinkedHashMap<>();
    private final Map<String, Bar> unread = new LinkedHashMap<>();
    private final Map<SafReference, List<String>> users = new HashMap<>();

    public SafFrame(SafFile file, SafSections sections) {
        this.file = file;
        file.each(SafReference.NODES, row -> row.row().putOnce(nodes, "Node", row.name(), row.coordinates()));
        file.problems().stopOnErrors();
        SafMemberReader reader = new SafMemberReader(file, sections, nodes);
        file.each(
                SafReference.MEMBERS,
                row -> {
                    SafMember member = reader.read(row);
                    row.row().putOnce(members, "Member", row.name(), member);
                    use(row, member.definition().uses());
                },
                this::unplaced);
        file.problems().stopOnErrors();
        file.each("RelConnectsStructuralMember", this::hinge);
        file.each("StructuralPointSupport", this::support);
    }

    /** The members that were read, then those whose rows could not be. */
    public List<Bar> bars() {
        return Stream.concat(members.values().stream().map(SafMember::bar), unread.values().stream())
                .toList();
    }

    public boolean isUnread(String member) {
        return unread.containsKey(member);
    }

    /** The bars that use each object of the file. */
    public Map<SafReference, List<String>> users() {
        return users;
    }

    /** Whether a member ends at the node or passes through it. */
    public boolean isOnMember(String node) {
        Vector3 at = place(node);
        List<SafMember> naming = users.getOrDefault(new SafReference(SafReference.NODES, node), List.of()).stream()
                .map(members::get)
                .filter(Objects::nonNull)
                .toList();
        // The members that name the node are tried first, which nearly always saves a search through all of them.
        return naming.stream().anyMatch(member -> member.bar().nodes().anyMatch(node::equals))
                || Stream.concat(naming.stream(), members.values().stream())
                        .map(member -> line(member.bar()))
                        .anyMatch(line ->
                                line.distanceTo(at) < 1 && line.along(at) > 0 && line.along(at) < line.length());
    }

    public Line line(Bar bar) {
        return new Line(place(bar.start().node()), place(bar.end().node()));
    }

    public Map<String, Vector3> nodes() {
        return nodes;
    }

    public Map<String, SafMember> members() {
        return members;
    }

    public Map<String, Fixity> supports() {
        return supports;
    }

    private static Stream<SafReference> nodesOf(SafRow member) {
        return Stream.of("Nodes", "Begin node", "End node", "Internal nodes")
                .flatMap(column -> SafReference.of(SafReference.NODES, SafRow.split(member.shown(column))));
    }

    private void use(SafRow member, List<SafReference> sections) {
        String name = member.shown("Name");
        Stream.of(
                        Stream.of(
                                new SafReference(SafReference.MEMBERS, name),
                                new SafReference(SafReference.VARYING, member.shown("Arbitrary definition"))),
                        nodesOf(member),
                        sections.stream())
                .flatMap(Function.identity())
                .distinct()
                .forEach(used ->
                        users.computeIfAbsent(used, unused -> new ArrayList<>()).add(name));
    }

    /**
     * A member whose row is bad is still listed, as incomplete, and the members at its nodes are not analysed without
     * it.
     */
    private void unplaced(SafRow row, Note fault) {
        String name = row.shown("Name");
        if (!name.isEmpty()) {
            use(row, List.of());
        }
        if (!name.isEmpty() && !members.containsKey(name)) {
            unread.put(
                    name,
                    Bar.of(name, "", "", OtherSection.named(row.shown("Cross section")), OtherMaterial.named(""))
                            .labelled(row.shown("Cross section"), ""));
        }
        file.unread(row, fault);
        file.gaps().unanalysedAt(nodesOf(row).toList(), "the effect of " + row.title() + ", which cannot be read");
    }

    private void hinge(SafRow row) {
        SafMember member = row.among("Member", members);
        String position = row.choice("Position");
        if (!position.matches("begin|end|both")) {
            throw row.error("Position", "is not Begin, End or Both");
        }
        Fixity fixity = member.turned(row.fixity());
        Bar bar = member.bar();
        members.put(
                bar.name(),
                member.with(bar.withEnds(
                        position.equals("end")
                                ? bar.start()
                                : new Bar.End(
                                        bar.start().node(), fixity, bar.start().offset()),
                        position.equals("begin")
                                ? bar.end()
                                : new Bar.End(
                                        bar.end().node(), fixity, bar.end().offset()))));
    }

    private void support(SafRow row) {
        Fixity fixity = row.conventions().upright(row.fixity());
        String node;
        if (row.choice("Boundary condition").equals("onbeam")) {
            SafMember member = row.among("Member", members);
            node = nodeOn(member, row);
            fixity = row.choice("Coordinate system").equals("local") ? inGlobalAxes(row, member.axes()) : fixity;
        } else {
            row.among("Node", nodes);
            node = row.name("Node");
        }
        supports.merge(
                node,
                fixity,
                (a, b) -> Fixity.of(IntStream.range(0, 6)
                        .mapToDouble(i -> a.toArray()[i] + b.toArray()[i])
                        .toArray()));
    }

    /** The engine's supports lie along the global axes. */
    private Fixity inGlobalAxes(SafRow row, Axes axes) {
        Fixity f = row.fixity();
        if (Stream.of(axes.x(), axes.y())
                .allMatch(axis -> Math.abs(axis.x()) + Math.abs(axis.y()) + Math.abs(axis.z()) < 1 + 1e-4)) {
            return SafConventions.reordered(f, axes.toGlobal(new Vector3(1, 2, 3)));
        }
        if (f.ux() != f.uy() || f.ux() != f.uz() || f.rx() != f.ry() || f.rx() != f.rz()) {
            file.gaps().unanalysed(row, "the slope of support " + row.name());
        }
        return f;
    }

    /** The member's node at the support, made if it has none there. */
    private String nodeOn(SafMember member, SafRow support) {
        Bar bar = member.bar();
        Vector3 at = place(bar.start().node())
                .plus(member.axes().x().times(support.position("Position x", member.length())));
        Optional<String> known = Stream.concat(
                        Stream.of(bar.start().node(), bar.end().node()), member.innerNodes().stream())
                .filter(node -> place(node).minus(at).length() < 1)
                .findFirst();
        String name = known.orElse(bar.name() + ":" + support.name());
        if (known.isEmpty()) {
            nodes.put(name, at);
            member.innerNodes().add(name);
        }
        return name;
    }

    public Vector3 place(String node) {
        return Objects.requireNonNull(nodes.get(node), node);
    }
}
