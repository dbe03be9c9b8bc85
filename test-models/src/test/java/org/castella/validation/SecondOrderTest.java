package org.castella.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.analysis.AnalysisOptions;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.mappers.table.Row;

class SecondOrderTest extends Study {
    private static final double INCH = 25.4;
    private static final double KIP = 4448.2216;
    private static final Fixity ROLLER = new Fixity(0, Fixity.RIGID, Fixity.RIGID, 0, 0, 0);

    @Override
    protected String title() {
        return "Second-order analysis and α_cr";
    }

    @Override
    protected String method() {
        return """
            The two beam-columns are the benchmark problems of the commentary to AISC 360 (W14x48, 28 ft, no shear deformation), \
            as the tests of Pynite quote them. The tie rod and the portal are examples 1-016 and 1-019 of SAP2000's verification manual, \
            as other programs' tests quote them. Each is analysed with `analysis: second-order` and `imperfections: none`, \
            as one bar for each member, which Castella divides by itself; the beams have a node at mid-span to read the deflection. \
            The AISC figures have three digits, and differ from the closed form by up to 0.3 %.""";
    }

    @Override
    protected List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        double[][] pinned = {{0, 235, 0.197}, {150, 269, 0.224}, {300, 313, 0.261}, {450, 375, 0.311}};
        for (double[] published : pinned) {
            add(
                    rows,
                    "Pinned, P = " + Numbers.text(published[0]) + " kip",
                    beam(336, section(14.1, 484), 29_000, 0.2 / 12, -published[0]),
                    published[1],
                    published[2],
                    0.5);
        }
        double[][] cantilever = {{0, 336, 0.901}, {100, 469, 1.33}, {150, 598, 1.75}, {200, 848, 2.56}};
        for (double[] published : cantilever) {
            LoadedModel post = analyse(
                    Map.of("A", Vector3.ZERO, "M", at(0, 336)),
                    List.of("AM"),
                    section(14.1, 484),
                    29_000,
                    Map.of("A", Fixity.FIXED),
                    List.of(push("M", 1, -published[0])));
            add(rows, "Cantilever, P = " + Numbers.text(published[0]) + " kip", post, published[1], published[2], 0.5);
        }
        add(rows, "Tie rod, slack", beam(300, section(9, 6.75), 30_000, 0.002, 0), 22.5, 1.04167, 0.01);
        add(
                rows,
                "Tie rod, pulled by 20.25 kip",
                beam(300, section(9, 6.75), 30_000, 0.002, 20.25),
                11.498,
                0.5433,
                0.01);
        LoadedModel portal = analyse(
                Map.of("A", Vector3.ZERO, "B", at(0, 144), "C", at(144, 144), "D", at(144, 0)),
                List.of("AB", "BC", "DC"),
                section(9.12e5, 110),
                29_000,
                Map.of("A", Fixity.PINNED, "D", Fixity.PINNED),
                List.of(push("B", 0, -1), push("C", 0, -1)));
        rows.add(
                Row.near("Pinned portal: α_cr", 280.19, portal.analysis().get(0).alphaCr(), 0.01));
        return rows;
    }

    private static void add(
            List<Row> rows, String name, LoadedModel model, double moment, double deflection, double percent) {
        double greatest = Math.abs(model.members()
                .get(0)
                .loadings()
                .get(0)
                .diagram()
                .peak(Component.MY)
                .value());
        Vector3 moved = Objects.requireNonNull(
                        model.analysis().get(0).displacements().get("M"))
                .along();
        rows.add(Row.near(name + ": moment, kip·in", moment, greatest / KIP / INCH, percent));
        rows.add(Row.near(
                name + ": deflection, in",
                deflection,
                Math.abs(model.members().size() == 1 ? moved.x() : moved.z()) / INCH,
                percent));
    }

    private static LoadedModel beam(double span, Section section, double modulus, double load, double tension) {
        Vector3 down = new Vector3(0, 0, -load * KIP / INCH);
        List<Load> loads = new ArrayList<>(List.of(push("B", tension, 0)));
        List.of("AM", "MB")
                .forEach(bar -> loads.add(new Load.Spread(
                        "P", bar, 0, span / 2 * INCH, down, down, Load.Direction.GLOBAL, LoadLevel.CENTRE)));
        return analyse(
                Map.of("A", Vector3.ZERO, "M", at(span / 2, 0), "B", at(span, 0)),
                List.of("AM", "MB"),
                section,
                modulus,
                Map.of("A", Fixity.PINNED, "B", ROLLER),
                loads);
    }

    /** Each bar is named by its two nodes. */
    private static LoadedModel analyse(
            Map<String, Vector3> nodes,
            List<String> bars,
            Section section,
            double ksi,
            Map<String, Fixity> supports,
            List<Load> loads) {
        Material material = new OtherMaterial("steel", ksi * KIP / (INCH * INCH), 0, 0, 0);
        Structure structure = new Structure(
                Structure.Plane.XZ,
                new TreeMap<>(nodes),
                Structure.byName(bars.stream()
                        .map(name -> Bar.of(name, name.substring(0, 1), name.substring(1), section, material))
                        .toList()),
                supports,
                List.of(),
                loads,
                List.of(new Combination("ULS", LimitState.ULS, Map.of("P", 1.0))));
        return Pipeline.load(Model.of(structure, Map.of())
                .withSettings(Settings.USUAL
                        .with(AnalysisOptions.ORDER, AnalysisOptions.Order.SECOND_ORDER)
                        .with(AnalysisOptions.IMPERFECTIONS, AnalysisOptions.Imperfections.NONE)));
    }

    private static Section section(double area, double inertia) {
        return new OtherSection(
                "given", SectionProperties.ofStiffness(area * INCH * INCH, inertia * Math.pow(INCH, 4), 0, 0));
    }

    private static Vector3 at(double x, double z) {
        return new Vector3(x * INCH, 0, z * INCH);
    }

    private static Load push(String node, double x, double z) {
        return new Load.Nodal("P", node, new Vector3(x * KIP, 0, z * KIP), Vector3.ZERO);
    }
}
