package org.castella.engine.tasks.submodel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.castella.engine.mechanics.vierendeel.VierendeelBar;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.mechanics.vierendeel.VierendeelSolution;
import org.castella.engine.mechanics.vierendeel.WebPoint;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.VierendeelView.Role;
import org.castella.engine.rules.vierendeel.bars.ModelListing;
import org.castella.engine.tasks.submodel.Submodel.Part;

/** One member's Vierendeel model, laid into a sub-model as plain bars, with stiff bars for its rigid links. */
final class Lattice {
    /** Points nearer than this, in mm, are one node: analysis programs merge them anyway. */
    private static final double ONE_NODE = 1;
    /** A post runs on to its node, and a chord is not split, where that would leave less than this many depths. */
    private static final double SHORTEST = 0.02;
    /** A link is this many times as thick as what it joins, and its material this many times as stiff. */
    private static final double STIFFER = 10;

    static final Material LINK = new OtherMaterial("Link", STIFFER * Steel.E, STIFFER * Steel.G, 0, 12e-6);

    private final Member member;
    private final VierendeelModel model;
    private final VierendeelLayout layout;
    private final Vector3 origin;
    private final Axes axes;
    private final SubmodelBuilder builder;
    private final NavigableMap<Double, Map<WebPoint, String>> nodesAt = new TreeMap<>();
    private final Set<List<String>> links = new HashSet<>();
    private final List<List<Part>> parts = new ArrayList<>();
    private int nodeCount;

    /** The origin is the start of the member's axis. The post or the chords get a node at each of the splits. */
    Lattice(
            Member member,
            VierendeelModel model,
            Vector3 origin,
            Axes axes,
            List<Double> splits,
            SubmodelBuilder builder) {
        this.member = member;
        this.model = model;
        this.layout = model.layout();
        this.origin = origin;
        this.axes = axes;
        this.builder = builder;
        layout.elements().forEach(bar -> parts.add(lay(bar, splits)));
        for (VierendeelBar bar : layout.elements()) {
            link(bar, layout.nodes().get(bar.startNode()), end(bar, true));
            link(bar, layout.nodes().get(bar.endNode()), end(bar, false));
        }
    }

    Member member() {
        return member;
    }

    VierendeelModel model() {
        return model;
    }

    Axes axes() {
        return axes;
    }

    List<Part> partsOf(int element) {
        return parts.get(element);
    }

    /** Our forces in each bar's own axes. */
    Map<String, ForceDiagram> forces(VierendeelSolution solution) {
        Map<String, ForceDiagram> forces = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            ForceDiagram whole = solution.bars().get(i);
            for (Part part : parts.get(i)) {
                forces.put(
                        part.bar(),
                        DiagramSlice.of(
                                layout.element(i).side() == VierendeelBar.Side.BOTTOM ? whole.turnedOver() : whole,
                                part.from(),
                                part.to()));
            }
        }
        return forces;
    }

    /** Where a point of the Vierendeel model lies in global axes. */
    Vector3 place(WebPoint point) {
        return origin.plus(axes.x().times(point.x())).plus(axes.z().times(point.z() - layout.axis()));
    }

    /** The name of the node at a point of the Vierendeel model. The node is added if it is new. */
    String node(WebPoint point) {
        for (Map<WebPoint, String> column : nodesAt.subMap(point.x() - ONE_NODE / 4, point.x() + ONE_NODE / 4)
                .values()) {
            for (Map.Entry<WebPoint, String> known : column.entrySet()) {
                if (known.getKey().distanceTo(point) < ONE_NODE) {
                    return known.getValue();
                }
            }
        }
        String name = member.name() + "-node-" + ++nodeCount;
        nodesAt.computeIfAbsent(point.x(), x -> new LinkedHashMap<>()).put(point, name);
        builder.nodes.put(name, place(point));
        return name;
    }

    /** Where the member's axis crosses the post that stands for the web at x. */
    Optional<WebPoint> postAt(double x) {
        double shortest = SHORTEST * member.section().depth();
        return layout.posts().stream()
                .map(post -> layout.element(post.element()))
                .filter(post -> Math.abs(x - post.middle()) < post.section().depth() / 2
                        && post.start().z() + shortest < layout.axis()
                        && post.end().z() - shortest > layout.axis())
                .findFirst()
                .map(post -> new WebPoint(post.middle(), layout.axis()));
    }

    /** The node of a chord that is nearest to x. */
    String nodeOn(int element, double x) {
        double s = x - layout.element(element).start().x();
        Part part = Collections.min(
                parts.get(element),
                Comparator.comparingDouble(each -> Math.min(Math.abs(each.from() - s), Math.abs(each.to() - s))));
        Bar bar = Objects.requireNonNull(builder.bars.get(part.bar()));
        return (Math.abs(part.from() - s) < Math.abs(part.to() - s) ? bar.start() : bar.end()).node();
    }

    /**
     * A square link between two nodes of the sub-model. A short one is thinner, so that it does not spoil the other
     * program's accuracy.
     */
    void link(Bar.End from, String to) {
        double depth = member.section().depth();
        double side = 10
                * Math.ceil(Math.max(
                                depth / 4,
                                Math.min(depth, STIFFER * direction(from, to).length()))
                        / 10);
        link(from, to, new FlatBar(side, side));
    }

    private void link(VierendeelBar bar, WebPoint node, WebPoint end) {
        if (bar.kind() == VierendeelBar.Kind.POST) {
            link(
                    Bar.End.rigid(node(node)),
                    node(end),
                    new FlatBar(bar.section().depth(), STIFFER * bar.section().width()));
        } else {
            link(Bar.End.rigid(node(node)), node(end));
        }
    }

    private void link(Bar.End from, String to, Section section) {
        if (!from.node().equals(to) && links.add(List.of(from.node(), to))) {
            String name = member.name() + "-link-" + links.size();
            Vector3 along = direction(from, to);
            builder.bars.put(
                    name,
                    Bar.of(name, from.node(), to, section, LINK)
                            .withEnds(from, Bar.End.rigid(to))
                            .withGamma(Axes.gammaOf(along, along.cross(axes.y()))));
            builder.parts.add(new Part(name, member.name(), Role.LINK, "", 0, along.length()));
        }
    }

    private Vector3 direction(Bar.End from, String to) {
        return Objects.requireNonNull(builder.nodes.get(to))
                .minus(Objects.requireNonNull(builder.nodes.get(from.node())).plus(from.offset()));
    }

    private WebPoint end(VierendeelBar bar, boolean start) {
        WebPoint node = layout.nodes().get(start ? bar.startNode() : bar.endNode());
        WebPoint end = start ? bar.start() : bar.end();
        return bar.kind() == VierendeelBar.Kind.POST
                        && node.distanceTo(end) < SHORTEST * member.section().depth()
                ? node
                : end;
    }

    /** Writes one bar of the Vierendeel model, in several lengths if a split falls on it. */
    private List<Part> lay(VierendeelBar bar, List<Double> splits) {
        List<WebPoint> points = new ArrayList<>(List.of(end(bar, true)));
        double shortest = SHORTEST * member.section().depth();
        for (double x : bar.kind() == VierendeelBar.Kind.BRACE ? List.<Double>of() : splits) {
            Optional<WebPoint> onPost = postAt(x);
            if (bar.kind() == VierendeelBar.Kind.POST) {
                onPost.filter(point -> point.x() == bar.middle() && points.size() == 1)
                        .ifPresent(points::add);
            } else if (onPost.isEmpty()
                    && x > points.get(points.size() - 1).x() + shortest
                    && x < bar.end().x() - shortest) {
                points.add(new WebPoint(x, bar.start().z()));
            }
        }
        points.add(end(bar, false));
        Vector3 along = place(bar.end()).minus(place(bar.start())).unit();
        double gamma =
                Axes.gammaOf(along, along.cross(axes.y()).times(bar.side() == VierendeelBar.Side.BOTTOM ? -1 : 1));
        Fixity joint = bar.kind() == VierendeelBar.Kind.BRACE ? Fixity.HINGE : Fixity.FIXED;
        List<Part> laid = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            String name = bar.nameIn(member) + (i == 1 ? "" : "." + i);
            builder.bars.put(
                    name,
                    new Bar(
                            name,
                            new Bar.End(node(points.get(i - 1)), joint, Vector3.ZERO),
                            new Bar.End(node(points.get(i)), joint, Vector3.ZERO),
                            WrittenSections.of(layout, bar),
                            bar.material(),
                            gamma,
                            0,
                            List.of(),
                            List.of()));
            laid.add(new Part(
                    name,
                    member.name(),
                    ModelListing.role(bar.kind()),
                    bar.name(),
                    place(points.get(i - 1)).minus(place(bar.start())).dot(along),
                    place(points.get(i)).minus(place(bar.start())).dot(along)));
        }
        builder.parts.addAll(laid);
        return laid;
    }
}
