package org.castella.generator;

import static org.castella.exchange.step.StepWriter.symbol;
import static org.castella.exchange.step.StepWriter.typed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue.Ref;
import org.jspecify.annotations.Nullable;

/** Adds an IFC4 structural analysis view to a draft, item by item. */
public final class IfcAnalysis {
    private final IfcDraft ifc;
    private final Map<Vector3, Ref> nodes = new HashMap<>();
    private final Map<Vector3, Ref> vertices = new HashMap<>();
    private final List<Ref> items = new ArrayList<>();
    private final List<Ref> loadedBy = new ArrayList<>();
    private final Map<Ref, Ref> results = new LinkedHashMap<>();
    private int activities;

    public IfcAnalysis(IfcDraft ifc) {
        this.ifc = ifc;
    }

    /** Made when first asked for; a support must be asked for before its members. */
    public Ref node(Vector3 at, @Nullable Fixity support) {
        return nodes.computeIfAbsent(
                at,
                key -> item(ifc.rooted(
                        "IFCSTRUCTURALPOINTCONNECTION",
                        "N" + (nodes.size() + 1),
                        null,
                        null,
                        topology("Vertex", vertex(at)),
                        support == null ? null : condition(support),
                        null)));
    }

    public Ref member(String name, Line line, @Nullable Vector3 z, ISection section, Fixity ends) {
        return member(
                name,
                line,
                z,
                ends,
                () -> ifc.out.add(
                        "IFCMATERIALPROFILE", null, null, ifc.steel("S355"), ifc.profile(section), null, null));
    }

    /** A circular tube with rigid ends, of the named material. */
    public Ref tube(String name, Line line, CircularTube tube, String material) {
        return member(
                name,
                line,
                Axes.of(line.direction(), 0).z(),
                Fixity.FIXED,
                () -> ifc.out.add(
                        "IFCMATERIALPROFILE",
                        null,
                        null,
                        ifc.out.add("IFCMATERIAL", material, null, null),
                        ifc.out.add(
                                "IFCCIRCLEHOLLOWPROFILEDEF",
                                symbol("AREA"),
                                tube.name(),
                                ifc.flatAxes(0, 0),
                                ifc.length(tube.d() / 2),
                                ifc.length(tube.t())),
                        null,
                        null));
    }

    private Ref member(String name, Line line, @Nullable Vector3 z, Fixity ends, Supplier<Ref> materialProfile) {
        Ref member = item(ifc.rooted(
                "IFCSTRUCTURALCURVEMEMBER",
                name,
                null,
                null,
                topology("Edge", ifc.out.add("IFCEDGE", vertex(line.start()), vertex(line.end()))),
                symbol("RIGID_JOINED_MEMBER"),
                z == null ? null : ifc.direction(z)));
        for (Vector3 end : List.of(line.start(), line.end())) {
            ifc.link(
                    "IFCRELCONNECTSSTRUCTURALMEMBER",
                    member,
                    node(end, null),
                    ends.equals(Fixity.FIXED) ? null : condition(ends),
                    null,
                    null,
                    null);
        }
        Ref profile = materialProfile.get();
        ifc.link(
                "IFCRELASSOCIATESMATERIAL",
                List.of(member),
                ifc.out.add(
                        "IFCMATERIALPROFILESETUSAGE",
                        ifc.out.add("IFCMATERIALPROFILESET", null, null, List.of(profile), null),
                        null,
                        null));
        return member;
    }

    public Ref loadCase(String name, boolean permanent) {
        return ifc.rooted(
                "IFCSTRUCTURALLOADCASE",
                name,
                null,
                symbol("LOAD_CASE"),
                symbol(permanent ? "PERMANENT_G" : "VARIABLE_Q"),
                symbol(permanent ? "DEAD_LOAD_G" : "LIVE_LOAD_Q"),
                1.0,
                null,
                null);
    }

    public Ref combination(String name, List<Ref> cases, double... factors) {
        Ref combination = ifc.rooted(
                "IFCSTRUCTURALLOADGROUP",
                name,
                null,
                symbol("LOAD_COMBINATION"),
                symbol("NOTDEFINED"),
                symbol("NOTDEFINED"),
                1.0,
                null);
        IntStream.range(0, cases.size())
                .forEach(i ->
                        ifc.link("IFCRELASSIGNSTOGROUPBYFACTOR", List.of(cases.get(i)), null, combination, factors[i]));
        loadedBy.add(combination);
        return combination;
    }

    /** Downward, over the whole member. */
    public void uniform(Ref loadCase, Ref member, double load) {
        Ref force =
                ifc.out.add("IFCSTRUCTURALLOADLINEARFORCE", null, null, null, ifc.force(-load, -1), null, null, null);
        activity(
                loadCase,
                member,
                "IFCSTRUCTURALCURVEACTION",
                null,
                force,
                symbol("GLOBAL_COORDS"),
                null,
                symbol("TRUE_LENGTH"),
                symbol("CONST"));
    }

    /** On a node, or on a member at a point. */
    public void point(Ref loadCase, Ref target, Vector3 at, Vector3 force) {
        activity(
                loadCase,
                target,
                "IFCSTRUCTURALPOINTACTION",
                topology("Vertex", vertex(at)),
                single(List.of(force, Vector3.ZERO)),
                symbol("GLOBAL_COORDS"),
                null);
    }

    public void slab(Ref loadCase, double pressure) {
        Ref slab = item(
                ifc.rooted("IFCSTRUCTURALSURFACEMEMBER", "Slab", null, null, null, symbol("SHELL"), ifc.length(150)));
        Ref force = ifc.out.add("IFCSTRUCTURALLOADPLANARFORCE", null, null, null, ifc.force(-pressure, -2));
        activity(
                loadCase,
                slab,
                "IFCSTRUCTURALSURFACEACTION",
                null,
                force,
                symbol("GLOBAL_COORDS"),
                null,
                symbol("TRUE_LENGTH"),
                symbol("CONST"));
    }

    /** Each value is a force and a moment. The places are left out where the distribution has none. */
    public void result(
            Ref loadGroup, Ref member, String distribution, List<Double> places, List<List<Vector3>> values) {
        Ref group = results.computeIfAbsent(
                loadGroup,
                key -> ifc.rooted(
                        "IFCSTRUCTURALRESULTGROUP",
                        "Results " + (results.size() + 1),
                        null,
                        symbol("FIRST_ORDER_THEORY"),
                        key,
                        true));
        Ref load = distribution.equals("CONST")
                ? single(values.get(0))
                : ifc.out.add(
                        "IFCSTRUCTURALLOADCONFIGURATION",
                        null,
                        values.stream().map(this::single).toList(),
                        distribution.equals("EQUIDISTANT")
                                ? null
                                : places.stream()
                                        .map(x -> List.of(ifc.length(x)))
                                        .toList());
        activity(group, member, "IFCSTRUCTURALCURVEREACTION", null, load, symbol("LOCAL_COORDS"), symbol(distribution));
    }

    public void finish() {
        Ref model = ifc.rooted(
                "IFCSTRUCTURALANALYSISMODEL",
                "Analysis",
                null,
                symbol("LOADING_3D"),
                null,
                loadedBy.isEmpty() ? null : loadedBy,
                results.isEmpty() ? null : List.copyOf(results.values()),
                null);
        ifc.link("IFCRELASSIGNSTOGROUP", items, null, model);
    }

    private void activity(Ref group, Ref target, String type, Object... fromShape) {
        Ref activity = ifc.rooted(
                type,
                "A" + ++activities,
                Stream.concat(Stream.of(null, null), Arrays.stream(fromShape)).toArray());
        ifc.link("IFCRELCONNECTSSTRUCTURALACTIVITY", target, activity);
        ifc.link("IFCRELASSIGNSTOGROUP", List.of(activity), null, group);
    }

    private Ref single(List<Vector3> value) {
        Vector3 f = value.get(0).times(ifc.force(1, 0));
        Vector3 m = value.get(1).times(ifc.force(1, 1));
        return ifc.out.add("IFCSTRUCTURALLOADSINGLEFORCE", null, f.x(), f.y(), f.z(), m.x(), m.y(), m.z());
    }

    private Ref condition(Fixity fixity) {
        return ifc.out.add(
                "IFCBOUNDARYNODECONDITION",
                Stream.concat(
                                Stream.of((Object) null),
                                Arrays.stream(fixity.toArray()).mapToObj(held -> typed("IFCBOOLEAN", held > 0)))
                        .toArray());
    }

    private Ref vertex(Vector3 at) {
        return vertices.computeIfAbsent(at, key -> ifc.out.add("IFCVERTEXPOINT", ifc.point(at)));
    }

    private Ref topology(String kind, Ref part) {
        return ifc.out.add(
                "IFCPRODUCTDEFINITIONSHAPE",
                null,
                null,
                List.of(ifc.out.add("IFCTOPOLOGYREPRESENTATION", ifc.context, "Reference", kind, List.of(part))));
    }

    private Ref item(Ref item) {
        items.add(item);
        return item;
    }
}
