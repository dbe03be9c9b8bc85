package org.castella.mappers.ifc;

import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.analytical.AnalysisModel;

/** An IFC4 structural analysis view in metres and kilonewtons, with a 6 m beam from node A to node B along X. */
public final class AnalysisText extends IfcText {
    /** The beam is an I 400 x 200 x 10 x 20 without fillets; this is its area in mm². */
    public static final double AREA = 2 * 200 * 20 + 360 * 10;

    public final Problems problems = new Problems();
    public final String start;
    public final String end;
    public final String beam;

    /** A simple beam whose web is upright. */
    public AnalysisText() {
        this(Vector3.Z, "$");
    }

    /** Takes the beam's Axis, and the six stiffnesses of its joint at B, or $ for none. */
    public AnalysisText(Vector3 axis, String joint) {
        super("IFC4", METRE, KILONEWTON);
        start = node("A", 0, 0, 0, "T T T T F F");
        end = node("B", 6, 0, 0, "F T T T F F");
        beam = member("B1", start, end, axis, joint);
    }

    /** The support is given as for {@link #condition}. */
    public String node(String name, double x, double y, double z, String support) {
        return named("IFCSTRUCTURALPOINTCONNECTION", name, "$,$,%s,%s,$", vertex(x, y, z), condition(support));
    }

    public String vertex(double x, double y, double z) {
        return shape("Reference", add("IFCVERTEXPOINT(%s)", point(x, y, z)));
    }

    /** Six words, each T, F, $ or a stiffness; or $ alone for no condition. */
    public String condition(String six) {
        return six.equals("$")
                ? six
                : add(
                        "IFCBOUNDARYNODECONDITION($,%s)",
                        six.replaceAll("([TF])", "IFCBOOLEAN(.$1.)").replace(' ', ','));
    }

    public String member(String name, String from, String to, Vector3 axis, String lastJoint) {
        String member = named("IFCSTRUCTURALCURVEMEMBER", name, "$,$,$,.RIGID_JOINED_MEMBER.,%s", direction(axis));
        join(member, from, "$");
        join(member, to, lastJoint);
        steel(member, "$");
        return member;
    }

    /** Gives a member the beam's steel and profile, at that position in its plane. */
    public void steel(String member, String position) {
        String profile = add("IFCISHAPEPROFILEDEF(.AREA.,$,%s,0.2,0.4,0.01,0.02,$,$,$)", position);
        String part = add("IFCMATERIALPROFILE($,$,%s,%s,$,$)", add("IFCMATERIAL('S355',$,$)"), profile);
        relate("IFCRELASSOCIATESMATERIAL", "(%s),%s", member, add("IFCMATERIALPROFILESET($,$,(%s),$)", part));
    }

    public void join(String member, String node, String joint) {
        relate("IFCRELCONNECTSSTRUCTURALMEMBER", "%s,%s,%s,$,$,$", member, node, condition(joint));
    }

    /** Ties an action or a reaction to what it acts on, and returns the former. */
    public String on(String target, String activity) {
        relate("IFCRELCONNECTSSTRUCTURALACTIVITY", "%s,%s", target, activity);
        return activity;
    }

    /** A uniform load on the beam, in kN/m along z; the axes are GLOBAL or LOCAL. */
    public String uniform(double z, String axes) {
        return alongBeam(add("IFCSTRUCTURALLOADLINEARFORCE($,$,$,%s,$,$,$)", z), axes);
    }

    public String alongBeam(String load, String axes) {
        return on(
                beam,
                named("IFCSTRUCTURALCURVEACTION", "q", "$,$,$,%s,.%s_COORDS.,$,.TRUE_LENGTH.,.CONST.", load, axes));
    }

    public String loadCase(String name, String... held) {
        return holding(named("IFCSTRUCTURALLOADCASE", name, "$,.LOAD_CASE.,.PERMANENT_G.,.DEAD_LOAD_G.,1.,$,$"), held);
    }

    public String combination(String name, double coefficient) {
        return named(
                "IFCSTRUCTURALLOADGROUP", name, "$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,%s,$", coefficient);
    }

    /** Puts records in a group, and returns the group. */
    public String holding(String group, String... held) {
        relate("IFCRELASSIGNSTOGROUP", "(%s),$,%s", String.join(",", held), group);
        return group;
    }

    public void factor(String group, String held, double factor) {
        relate("IFCRELASSIGNSTOGROUPBYFACTOR", "(%s),$,%s,%s", held, group, factor);
    }

    public Model read() {
        return AnalysisModel.read(source(), Model.EMPTY, problems);
    }
}
