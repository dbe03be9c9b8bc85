package org.castella.validation;

import java.util.Arrays;
import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.member.Member;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.mappers.table.Row;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Sources;
import org.castella.testing.Imported;
import org.castella.testing.Outside;

class SafFrameTest extends Study {
    @Override
    protected String title() {
        return "A SAF space frame against SCIA Engineer";
    }

    @Override
    protected String method() {
        return """
                `saf-example1.xlsx` (IDEA StatiCa's public examples) holds a space frame of 31 members with the results of SCIA Engineer.
                Castella reads the frame, analyses it under its own weight, and compares each force at both ends and the middle of every member
                with SCIA's. This tests the reading of axes, supports, internal nodes and signs. Each row is the greatest difference, in per cent
                of SCIA's greatest value of that force. Torques are a thousandth of the bending moments, and depend on the torsion constants,
                which Castella calculates for itself; their row shows that the sign is right.
                """;
    }

    @Override
    protected List<Row> rows() {
        Sources sources = Sources.read(List.of(Outside.shared("files/saf/saf-example1.xlsx")))
                .withProject("weight.yaml", "format: 1\ncombinations: [{name: W, type: SLS, factors: {LC1: 1}}]");
        Imported theirs =
                new Imported(Job.of(sources, Pipeline.Analysis.NEVER, List.of()).loaded());
        Imported ours = new Imported(
                Job.of(sources, Pipeline.Analysis.ALWAYS, List.of()).loaded());
        return Arrays.stream(Component.values())
                .map(component -> {
                    double greatest = 0;
                    double difference = 0;
                    for (LoadedMember loaded : theirs.model().members()) {
                        Member member = loaded.member();
                        for (double x : new double[] {0, member.length() / 2, member.length()}) {
                            double scia = component.of(theirs.loadings(member.name(), "W")
                                    .get(0)
                                    .diagram()
                                    .before(x));
                            greatest = Math.max(greatest, Math.abs(scia));
                            difference = Math.max(
                                    difference,
                                    Math.abs(scia
                                            - component.of(ours.loadings(member.name(), "W")
                                                    .get(0)
                                                    .diagram()
                                                    .before(x))));
                        }
                    }
                    return Row.between(
                            component + ", %", 100 * difference / greatest, 0, component == Component.MX ? 20 : 1);
                })
                .toList();
    }
}
