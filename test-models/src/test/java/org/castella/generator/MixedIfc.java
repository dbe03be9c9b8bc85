package org.castella.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue.Ref;

/** Writes the IFC file of the example "mixed": a portal of two tubes and an I-beam, and a roof light's aluminium truss. */
public final class MixedIfc {
    private static final double PANEL = 1500;
    private static final int PANELS = 4;

    private MixedIfc() {}

    /** The argument is the examples' folder. */
    public static void main(String[] args) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        IfcAnalysis model = new IfcAnalysis(ifc);
        Ref dead = model.loadCase("G", true);
        Ref live = model.loadCase("Q", false);
        for (int side = 0; side < 2; side++) {
            Vector3 foot = new Vector3(9000 * side, 0, 0);
            Vector3 head = foot.plus(Vector3.Z.times(4000));
            model.node(foot, Fixity.FIXED);
            model.tube("C" + (side + 1), new Line(foot, head), new CircularTube(323.9, 6.3, true), "S355");
            model.point(dead, model.node(head, null), head, Vector3.Z.times(-500e3));
        }
        Ref beam = model.member(
                "B1",
                new Line(new Vector3(0, 0, 4000), new Vector3(9000, 0, 4000)),
                Vector3.Z,
                (ISection) Sections.findOrOther("IPE 500"),
                Fixity.FIXED);
        model.uniform(dead, beam, 12);
        model.uniform(live, beam, 10);
        truss(model, dead, live);
        model.combination("ULS", List.of(dead, live), 1.35, 1.5);
        model.combination("SLS", List.of(dead, live), 1, 1);
        model.finish();
        ifc.write(Files.createDirectories(Path.of(args[0], "mixed")).resolve("mixed.ifc"));
    }

    /** A Warren truss, whose nodes zigzag between the chords; purlins hold its top nodes sideways. */
    private static void truss(IfcAnalysis model, Ref dead, Ref live) {
        List<Vector3> nodes = IntStream.rangeClosed(0, 2 * PANELS)
                .mapToObj(i -> new Vector3(10_000 + i * PANEL / 2, 0, 4000 + i % 2 * PANEL / 2))
                .toList();
        model.node(nodes.get(0), Fixity.PINNED);
        model.node(nodes.get(2 * PANELS), new Fixity(0, Fixity.RIGID, Fixity.RIGID, 0, 0, 0));
        for (int i = 1; i < 2 * PANELS; i += 2) {
            Ref node = model.node(nodes.get(i), new Fixity(0, Fixity.RIGID, 0, 0, 0, 0));
            model.point(dead, node, nodes.get(i), Vector3.Z.times(-2e3));
            model.point(live, node, nodes.get(i), Vector3.Z.times(-3e3));
        }
        for (int i = 1; i <= 2 * PANELS; i++) {
            model.tube(
                    "D" + i, new Line(nodes.get(i - 1), nodes.get(i)), new CircularTube(40, 3, true), "EN AW-6082 T6");
            if (i > 1) {
                model.tube(
                        (i % 2 == 0 ? "L" : "U") + i / 2,
                        new Line(nodes.get(i - 2), nodes.get(i)),
                        new CircularTube(80, 4, true),
                        "EN AW-6082 T6");
            }
        }
    }
}
