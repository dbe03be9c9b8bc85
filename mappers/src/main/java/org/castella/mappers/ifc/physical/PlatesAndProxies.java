package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.Section;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.BoxTree;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.physical.voids.VoidFinder;
import org.castella.mappers.ifc.source.IfcSource;
import org.jspecify.annotations.Nullable;

/** The plates, proxies and other elements of one file that are no members, but may be the steel of a bar. */
final class PlatesAndProxies {
    private static final Pattern LOOSE =
            Pattern.compile("IFC(PLATE(STANDARDCASE)?|BUILDINGELEMENT(PROXY|PART)|ELEMENTASSEMBLY)");

    /** How far a bar may lie from its steel, in mm beyond its section: above or below, and then to the side. */
    private static final double ABOVE = 350;

    private static final double ASIDE = 100;

    final IfcSource source;
    private final List<Entity> loose;

    /** By a bar's GlobalId, the elements that the file ties to it, with their parts. */
    private final Map<String, List<Entity>> linked;

    private @Nullable BoxTree<Placed> index;

    private record Placed(Entity element, Box box) {}

    private PlatesAndProxies(IfcSource source, List<Entity> loose, Map<String, List<Entity>> linked) {
        this.source = source;
        this.loose = loose;
        this.linked = linked;
    }

    /** Finds them in a file; empty where it has none. No body is read until a bar asks for it. */
    static Optional<PlatesAndProxies> in(IfcSource source) {
        IfcFile file = source.file();
        Map<String, List<Entity>> linked = new HashMap<>();
        for (Entity link : file.all("IFCRELASSIGNSTOPRODUCT", "IFCRELCONNECTSSTRUCTURALELEMENT")) {
            try {
                boolean assigned = link.is("IFCRELASSIGNSTOPRODUCT");
                Entity element = link.ref(assigned ? 6 : 4);
                if (!MemberReader.KINDS.matcher(element.type()).matches()
                        && !element.type().startsWith("IFCSTRUCTURAL")) {
                    List<Entity> parts = withParts(file, element);
                    (assigned ? link.refs(4) : List.of(link.ref(5)))
                            .forEach(
                                    bar -> linked.computeIfAbsent(bar.text(IfcFile.GLOBAL_ID), key -> new ArrayList<>())
                                            .addAll(parts));
                }
            } catch (StepException damaged) {
                // The reader of the analysis model says what a damaged link costs.
            }
        }
        List<Entity> loose = file.all(LOOSE.asMatchPredicate());
        return loose.isEmpty() && linked.isEmpty()
                ? Optional.empty()
                : Optional.of(new PlatesAndProxies(source, loose, linked));
    }

    private static List<Entity> withParts(IfcFile file, Entity whole) {
        List<Entity> all = new ArrayList<>(List.of(whole));
        Set<Entity> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            file.related(all.get(i), Relation.PARTS).stream()
                    .filter(part -> !VoidFinder.isCut(part.type())
                            && !MemberReader.KINDS.matcher(part.type()).matches()
                            && seen.add(part))
                    .forEach(all::add);
        }
        return all;
    }

    List<Entity> linkedTo(PhysicalMember bar) {
        return bar.linkedIds().stream()
                .flatMap(id -> linked.getOrDefault(id, List.of()).stream())
                .distinct()
                .toList();
    }

    /** The elements that run along a bar, inside the space that its steel may take. The axes are the bar's. */
    List<Entity> along(PhysicalMember bar, Placement axes, double length) {
        Section section = bar.section();
        Box space = new Box(
                new Extent(0, length),
                Extent.about(0, 2 * (section.depth() + ABOVE)),
                Extent.about(0, section.width() + 2 * ASIDE));
        return Stream.concat(
                        linkedTo(bar).stream(),
                        index().meeting(space.placed(axes)).stream().map(Placed::element))
                .distinct()
                .filter(element -> box(element, axes)
                        .filter(box -> space.y().holds(box.y())
                                && space.z().holds(box.z())
                                && box.x().length()
                                        > 1.5
                                                * Math.max(
                                                        box.y().length(),
                                                        box.z().length())
                                && box.x().shared(space.x())
                                        > Math.min(length, box.x().length()) / 2)
                        .isPresent())
                .sorted(Comparator.comparingLong(Entity::id))
                .toList();
    }

    /** An element's opening elements and voiding features. */
    List<Entity> voidsOf(Entity element) {
        return Stream.concat(
                        source.file().related(element, Relation.VOIDS).stream(),
                        VoidFinder.partsOf(source.file(), element).stream())
                .distinct()
                .toList();
    }

    /** The box around an element in the given axes; empty where it has no body that can be read. */
    Optional<Box> box(Entity element, Placement axes) {
        try {
            return Optional.of(Box.around(source.body(element, axes)));
        } catch (StepException unread) {
            return Optional.empty();
        }
    }

    private synchronized BoxTree<Placed> index() {
        if (index == null) {
            index = new BoxTree<>(
                    loose.parallelStream()
                            .filter(element -> !VoidFinder.isDeclared(source.file(), element))
                            .flatMap(element ->
                                    box(element, Placement.WORLD).map(box -> new Placed(element, box)).stream())
                            .toList(),
                    Placed::box);
        }
        return index;
    }
}
