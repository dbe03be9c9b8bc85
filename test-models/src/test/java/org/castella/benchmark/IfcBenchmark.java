package org.castella.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.StepValue;
import org.castella.generator.IfcAnalysis;
import org.castella.generator.IfcBeam;
import org.castella.generator.IfcBeam.Way;
import org.castella.generator.IfcDraft;
import org.castella.generator.IfcFloor;
import org.castella.testing.IfcJudges;

/** {@code inspect} on 50 MB of IFC in a 512 MB heap, against web-ifc decoding each record of the same file. */
public final class IfcBenchmark extends Benchmark {
    private static final long BYTES = 50_000_000;
    private static final ISection SECTION = ISection.of(700, 200, 10, 16, 0);

    @Override
    protected List<String> run(Path scratch) throws Exception {
        return List.of(
                measure(
                        "a building: one beam in ten cellular, in every way, all with property sets",
                        building(scratch.resolve("building.ifc"), 10, 40, Way.values())),
                measure(
                        "nothing but cellular beams with opening elements",
                        building(scratch.resolve("openings.ifc"), 1, 0, Way.OPENING_ELEMENTS)),
                measure(
                        "nothing but cellular beams as triangles",
                        building(scratch.resolve("triangles.ifc"), 1, 0, Way.TRIANGLES)),
                measure(
                        "results at 11 points of each member under 30 combinations",
                        results(scratch.resolve("results.ifc"))));
    }

    private static String measure(String what, Path file) throws Exception {
        List<String> webIfc = Stream.concat(IfcJudges.webIfcCommand("decode").stream(), Stream.of(file.toString()))
                .toList();
        double ours = Double.MAX_VALUE;
        double theirs = Double.MAX_VALUE;
        for (int run = 0; run < 2; run++) {
            ours = Math.min(ours, castellaSeconds(List.of("-Xmx512m"), "inspect", file));
            theirs = Math.min(theirs, seconds(webIfc));
        }
        return String.format(
                Locale.ROOT,
                "%s (%d MB, %,d records): inspect %.1f s, web-ifc %.1f s, ratio %.2f (target 1 or less)",
                what,
                Files.size(file) / 1_000_000,
                IfcFile.read(file).step().size(),
                ours,
                theirs,
                ours / theirs);
    }

    static Path results(Path file) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        IfcAnalysis analysis = new IfcAnalysis(ifc);
        StepValue.Ref dead = analysis.loadCase("G", true);
        List<StepValue.Ref> combinations = IntStream.range(0, 30)
                .mapToObj(i -> analysis.combination("ULS" + i, List.of(dead), 1 + i / 70.0))
                .toList();
        List<Double> places =
                IntStream.rangeClosed(0, 10).mapToObj(i -> 1200.0 * i).toList();
        for (int beam = 0; beam < 1120; beam++) {
            Vector3 start = Vector3.Y.times(3000.0 * beam);
            StepValue.Ref member = analysis.member(
                    "B" + beam, new Line(start, start.plus(Vector3.X.times(12_000))), Vector3.Z, SECTION, Fixity.HINGE);
            analysis.uniform(dead, member, 10);
            for (int i = 0; i < combinations.size(); i++) {
                double load = 10 * (1 + i / 70.0);
                analysis.result(
                        combinations.get(i),
                        member,
                        "DISCRETE",
                        places,
                        places.stream()
                                .map(x -> List.of(
                                        Vector3.Z.times(load * (6000 - x)),
                                        Vector3.Y.times(load * x * (12_000 - x) / 2)))
                                .toList());
            }
        }
        analysis.finish();
        return ifc.write(file);
    }

    /** Writes a sample first, to find how many beams make the size. */
    static Path building(Path file, int everyNth, int properties, Way... ways) throws IOException {
        int beams = 110;
        for (int pass = 0; pass < 3; pass++) {
            IfcDraft ifc = new IfcDraft("IFC4", 1);
            for (int i = 0; i < beams; i++) {
                Vector3 start = new Vector3(
                        13_000.0 * (i % 20), 3000.0 * Math.floorDiv(i % 400, 20), 4000.0 * Math.floorDiv(i, 400));
                boolean cellular = i % everyNth == 0;
                StepValue.Ref beam = IfcBeam.of(
                                "B" + i,
                                start,
                                start.plus(Vector3.X.times(12_000 + i % 97)),
                                SECTION,
                                IfcFloor.row(Opening.circular(750, 400 + i % 53), 700, cellular ? 16 : 0))
                        .write(ifc, cellular ? ways[i / everyNth % ways.length] : Way.OPENING_ELEMENTS);
                if (properties > 0) {
                    ifc.describe(
                            beam,
                            "Fabrication",
                            IntStream.range(0, properties)
                                    .boxed()
                                    .collect(Collectors.toMap(n -> "Property " + n, n -> "Value " + beam.id())));
                }
            }
            beams = (int) Math.ceil(1.0 * beams * BYTES / Files.size(ifc.write(file)));
        }
        return file;
    }
}
