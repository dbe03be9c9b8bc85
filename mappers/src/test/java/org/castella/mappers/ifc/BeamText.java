package org.castella.mappers.ifc;

import java.util.List;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.physical.PhysicalModel;

/** An IFC4 physical model in millimetres, with a 6 m beam from the origin along X. Its mid-depth is at Z = 0. */
public final class BeamText extends IfcText {
    /** An I 600 x 200 x 10 x 20 without fillets. */
    public static final String I_600 = "IFCISHAPEPROFILEDEF(.AREA.,$,$,200.,600.,10.,20.,$,$,$)";

    public final Problems problems = new Problems();
    public final String beam;

    public BeamText(String profile) {
        super("IFC4", MILLIMETRE);
        beam = beam("B1", profile);
    }

    public String beam(String name, String profile) {
        String body = extrusion(add(profile), axes(point(0, 0, 0), Vector3.X, Vector3.Y), 6000);
        String member = element("IFCBEAM", name, body);
        relate("IFCRELASSOCIATESMATERIAL", "(%s),%s", member, add("IFCMATERIAL('S355',$,$)"));
        return member;
    }

    public String element(String type, String name, String body) {
        return named(type, name, "$,$,%s,$,$", shape("Body", body));
    }

    /** A profile extruded through the whole width, about a point of the elevation. Its x and y are X and Z. */
    public String across(String profile, double x, double z) {
        return extrusion(profile, axes(point(x, 200, z), Vector3.Y.times(-1), Vector3.X), 400);
    }

    public String circle(double diameter) {
        return add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,%s)", diameter / 2);
    }

    public String rectangle(double length, double height) {
        return add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%s,%s)", length, height);
    }

    /** Cuts a body from the beam, as an opening element with that GlobalId. */
    public void cut(String id, String body) {
        relate("IFCRELVOIDSELEMENT", "%s,%s", beam, element("IFCOPENINGELEMENT", id, body));
    }

    public List<PhysicalMember> members() {
        PhysicalModel model = new PhysicalModel();
        model.add(source(), problems);
        return model.model().physicalMembers();
    }

    public PhysicalMember member() {
        return members().get(0);
    }
}
