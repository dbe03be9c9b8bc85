package org.castella.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.mappers.table.Row;
import org.castella.plugin.job.Job;

/** The thesis's chord, stiff chord, post and brace, checked from the forces that Robot printed for them. */
class ThesisBarsTest extends Study {
    /** The openings are the thesis's equivalent ones; the first lies where the end panel gets the thesis's diagonal. */
    private static final String RAFTER = """
      format: 1
      settings: {model: literal}
      members:
        - name: R1
          span: 22570
          section: {shape: I, h: 1200, b: 300, tw: 18, tf: 40}
          steel: S355
          openings: [{shape: rectangular, height: 544, length: 270, at: 1282, spacing: 2000, count: 11}]
          loads: [{case: G, uniform: 10}]
      combinations: [{name: ULS, type: ULS, factors: {G: 1}}]
      """;

    /** FX, FY, FZ, MX, MY and MZ as printed, in kN and kNm. The post was drawn on its side. */
    private static final Map<String, double[]> PRINTED = Map.of(
            "R1-top-3", new double[] {2167.31, 0.27, -261.56, -0.15, 122.67, 0.58},
            "R1-top-5-after", new double[] {1299.86, -6.06, 349.67, 0.25, -306.87, -2.70},
            "R1-post-8", new double[] {-350.18, -2761.98, -9.89, -0.58, 1.52, -1031.02},
            "R1-brace-0-up", new double[] {240.35, 0, 0, 0, 0, 0});

    @Override
    protected String title() {
        return "The thesis's bars against Robot's printouts";
    }

    @Override
    protected String method() {
        return """
        Ranisavljević (2023) prints Robot's checks of four bars of a rafter, a welded 1200 x 300 x 18 x 40 in S355. Their \
        printed forces are put in a force table, and checked with the schedule of a literal sub-model that has Robot's sections. \
        Robot takes the stiff chord for a Class 4 outstand, and fails the post, drawn as a tee, at 53.61 in shear across its \
        thickness. Its post's shear resistance is 0.3 % lower for a little torsion. Robot prints one section of each bar, which is put at one end; \
 the moments at the other follow from the shears, and in the post they are the larger.""";
    }

    @Override
    protected List<Row> rows() throws IOException {
        MemberResult rafter = checked();
        Map<String, Double> chord = values(rafter, "R1-top-3");
        Map<String, Double> stiff = values(rafter, "R1-top-5-after");
        Map<String, Double> post = values(rafter, "R1-post-8");
        double squash = chord.get("NTRd");
        return List.of(
                Row.near("chord: N_Rd, kN", 6100.32, squash, 0.1),
                Row.near("chord: M_Rd, kNm", 336.46, chord.get("MTRd"), 0.1),
                Row.near("chord: V_Rd, kN", 1135.24, chord.get("VTRd"), 0.2),
                Row.near(
                        "chord: M_N,Rd, kNm",
                        293.99,
                        chord.get("MTRd") * (1 - Math.pow(chord.get("NEd") / squash, 2)),
                        0.1),
                Row.near("stiff chord: N_Rd, kN", 7838.40, stiff.get("NRd"), 0.1),
                Row.near("stiff chord: M_Rd, kNm", 607.42, stiff.get("MelRd"), 0.1),
                Row.near("stiff chord: class of the web, as the thesis finds it by hand", 3, stiff.get("classW"), 0),
                Row.near("stiff chord: utilisation", 0.67, stiff.get("U"), 1.5),
                Row.near("post: V_Rd, kN", 6365.70, post.get("VRd"), 0.5),
                Row.near("post: M_Rd, kNm", 3187.44, post.get("MRd"), 0.1),
                Row.near("post: V_Ed / V_Rd", 0.43, Math.abs(post.get("VEd")) / post.get("VRd"), 1.5),
                Row.between(
                        "post: utilisation, where Robot gives 53.61",
                        check(rafter, "R1-post-8").utilisation(),
                        Double.NEGATIVE_INFINITY,
                        1),
                Row.near(
                        "brace: N_b,Rd, kN",
                        721.70,
                        check(rafter, "R1-brace-0-up").resistance() / 1e3,
                        0.5));
    }

    private static Check check(MemberResult rafter, String bar) {
        return rafter.checks().stream()
                .filter(check -> check.place().label().equals(bar))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Double> values(MemberResult rafter, String bar) {
        return check(rafter, bar).working().values();
    }

    private static MemberResult checked() throws IOException {
        Path folder = Files.createTempDirectory("castella-thesis");
        try {
            Submodels.Written written = Submodels.write(folder, RAFTER, "str");
            Submodel model = Submodel.alone(Job.of(List.of(written.project())).check());
            StringBuilder table =
                    new StringBuilder("Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n");
            new TreeMap<>(PRINTED).forEach((name, f) -> {
                Bar bar = model.structure().bar(name);
                double length = model.structure().length(bar) / 1e3;
                // The printed moment is put at the end from which the shear reduces it.
                for (boolean start : new boolean[] {true, false}) {
                    double my = f[4] - (start == f[4] * f[2] > 0 ? Math.signum(f[4]) * Math.abs(f[2]) * length : 0);
                    double mz = f[5] - (start == f[5] * f[1] < 0 ? Math.signum(f[5]) * Math.abs(f[1]) * length : 0);
                    table.append(String.format(
                            Locale.ROOT,
                            " %d/ %d/ %d (C);%.2f;%.2f;%.2f;%.2f;%.2f;%.2f\n",
                            model.numbers().bar(name),
                            model.numbers().node((start ? bar.start() : bar.end()).node()),
                            model.numbers().combination("ULS"),
                            f[0],
                            f[1],
                            f[2],
                            f[3],
                            my,
                            mz));
                }
            });
            return Job.of(List.of(Files.writeString(folder.resolve("forces.csv"), table), written.schedule()))
                    .check()
                    .member("R1")
                    .orElseThrow();
        } finally {
            Submodels.delete(folder);
        }
    }
}
