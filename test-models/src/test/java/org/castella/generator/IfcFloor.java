package org.castella.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.testing.Cli;

/**
 * Writes the two IFC examples: one bay of 12 m by 9 m, with four perforated beams, two primary beams and four columns.
 * Every member is simply supported, so its forces come from statics.
 */
public final class IfcFloor {
    private static final double SPAN = 12_000;
    private static final double SPACING = 3000;
    private static final double HEIGHT = 4000;

    /** In N/mm on an inner beam: 4 kN/m² of permanent and 3 kN/m² of imposed load. */
    private static final double PERMANENT = 12;

    private static final double IMPOSED = 9;

    private static final ISection CELLULAR = ISection.of(700, 200, 10.2, 16, 21);

    /** A member between its nodes, with its loads for a load of 1 N/mm on an inner beam. */
    private record Element(
            String name, Line line, ISection section, List<Opening> holes, List<SpanLoad> loads, double axial) {
        Loading loading(String combination, LimitState limitState, double load) {
            return SimpleBeam.loading(combination, limitState, line.length(), axial, loads)
                    .times(load);
        }

        /** Beams stop 12 mm short of their nodes, and hang from them by the top flange. */
        IfcBeam physical() {
            boolean column = axial != 0;
            Vector3 back = line.direction().times(column ? 0 : 12);
            Vector3 down = Vector3.Z.times(column ? 0 : -section.depth() / 2);
            return IfcBeam.of(
                    name,
                    line.start().plus(back).plus(down),
                    line.end().minus(back).plus(down),
                    section,
                    holes.stream()
                            .map(hole -> hole.at(hole.x() - back.length(), hole.offset()))
                            .toList());
        }
    }

    private IfcFloor() {}

    /** Into the examples' folder, or the one given. */
    public static void main(String[] args) throws IOException {
        Path examples = args.length > 0 ? Path.of(args[0]) : Cli.example("");
        withResults(Files.createDirectories(examples.resolve("ifc-floor")).resolve("floor.ifc"), true);
        geometry(Files.createDirectories(examples.resolve("ifc-and-robot")).resolve("floor.ifc"));
        workbook(examples.resolve("ifc-and-robot/forces.xlsx"));
    }

    /** IFC4 in metres: both models, linked, with the loads and, if wanted, the forces on the members' ends. */
    public static Path withResults(Path file, boolean results) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1000);
        IfcAnalysis analysis = new IfcAnalysis(ifc);
        List<Ref> cases = List.of(analysis.loadCase("G", true), analysis.loadCase("Q", false));
        analysis.combination("ULS", cases, 1.35, 1.5);
        analysis.combination("SLS", cases, 1, 1);
        elements().stream()
                .filter(element -> element.axial != 0)
                .forEach(column -> analysis.node(column.line.start(), Fixity.FIXED));
        for (Element element : elements()) {
            boolean column = element.axial != 0;
            Ref member = analysis.member(
                    element.name,
                    element.line,
                    Axes.of(element.line.direction(), 0).z(),
                    element.section,
                    column ? Fixity.FIXED : Fixity.HINGE);
            ifc.link(
                    "IFCRELASSIGNSTOPRODUCT",
                    List.of(member),
                    null,
                    element.physical().write(ifc, IfcBeam.Way.OPENING_ELEMENTS));
            for (int i = 0; i < cases.size(); i++) {
                double load = i == 0 ? PERMANENT : IMPOSED;
                ForceDiagram diagram = element.loading("", LimitState.ULS, load).diagram();
                if (!element.holes.isEmpty()) {
                    analysis.uniform(cases.get(i), member, load * ((SpanLoad.Spread) element.loads.get(0)).start());
                }
                if (results) {
                    result(analysis, cases.get(i), member, diagram);
                }
            }
        }
        analysis.finish();
        return ifc.write(file);
    }

    /** IFC2X3 in millimetres, with the holes as boolean cuts. */
    public static Path geometry(Path file) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC2X3", 1);
        elements()
                .forEach(element -> element.physical()
                        .write(ifc, element.holes.isEmpty() ? IfcBeam.Way.OPENING_ELEMENTS : IfcBeam.Way.BOOLEAN_CUTS));
        return ifc.write(file);
    }

    /** Bars by number; each perforated beam is two bars, of which the first runs against it. */
    public static Path workbook(Path file) throws IOException {
        Map<Vector3, String> nodes = new LinkedHashMap<>();
        Function<Vector3, String> node = at -> nodes.computeIfAbsent(at, key -> String.valueOf(nodes.size() + 1));
        List<Bar> bars = new ArrayList<>();
        Map<String, List<Loading>> forces = new HashMap<>();
        Map<String, Fixity> supports = new LinkedHashMap<>();
        for (Element element : elements()) {
            Vector3 middle = element.line.start().plus(element.line.end()).times(0.5);
            boolean halved = !element.holes.isEmpty();
            for (Line line : halved
                    ? List.of(new Line(middle, element.line.start()), new Line(middle, element.line.end()))
                    : List.of(element.line)) {
                String name = String.valueOf(bars.size() + 1);
                bars.add(Bar.of(
                        name,
                        node.apply(line.start()),
                        node.apply(line.end()),
                        element.section,
                        Grades.findOrOther("S355")));
                forces.put(
                        name,
                        Stream.of(
                                        element.loading("ULS", LimitState.ULS, 1.35 * PERMANENT + 1.5 * IMPOSED),
                                        element.loading("SLS", LimitState.SLS, PERMANENT + IMPOSED))
                                .map(whole -> halved ? secondHalf(whole) : whole)
                                .toList());
            }
            if (element.axial != 0) {
                supports.put(node.apply(element.line.start()), Fixity.FIXED);
            }
        }
        Map<String, Vector3> places = new LinkedHashMap<>();
        nodes.forEach((at, name) -> places.put(name, at));
        Structure structure = new Structure(
                Structure.Plane.SPACE,
                places,
                Structure.byName(bars),
                supports,
                List.of(LoadCase.of("G", LoadCase.Nature.PERMANENT), LoadCase.of("Q", LoadCase.Nature.IMPOSED)),
                List.of(),
                List.of(
                        new Combination("ULS", LimitState.ULS, new TreeMap<>(Map.of("G", 1.35, "Q", 1.5))),
                        new Combination("SLS", LimitState.SLS, new TreeMap<>(Map.of("G", 1.0, "Q", 1.0)))));
        return RobotWorkbook.of(structure, forces, 11).write(file);
    }

    /** By symmetry, either half seen from midspan. */
    private static Loading secondHalf(Loading whole) {
        return Loading.imported(
                whole.combination(),
                whole.limitState(),
                new ForceDiagram(List.of(Piece.between(0, whole.at(SPAN / 2), SPAN / 2, whole.at(SPAN)))));
    }

    /** At the ends of each piece, in the right-handed signs of the face whose normal is +x. */
    private static void result(IfcAnalysis analysis, Ref loadCase, Ref member, ForceDiagram diagram) {
        List<Double> places = new ArrayList<>();
        List<List<Vector3>> values = new ArrayList<>();
        for (Piece piece : diagram.pieces()) {
            for (double x : new double[] {piece.from(), (piece.from() + piece.to()) / 2, piece.to()}) {
                places.add(x);
                values.add(List.of(
                        new Vector3(piece.at(x).n(), 0, -piece.at(x).vz()),
                        new Vector3(0, -Math.rint(piece.at(x).my()), 0)));
            }
        }
        analysis.result(loadCase, member, "DISCRETE", places, values);
    }

    private static List<Element> elements() {
        List<List<Opening>> holes = List.of(
                row(Opening.of(OpeningShape.HEXAGONAL, 750, 400, 500, 200), 700, 16),
                row(Opening.circular(750, 450), 700, 16),
                Stream.of(
                                row(Opening.circular(750, 450), 700, 5),
                                List.of(
                                        Opening.of(OpeningShape.ELONGATED, 4700, 400, 900, 0),
                                        Opening.rectangular(6200, 350, 800).at(6200, -30)),
                                row(Opening.circular(7750, 450), 700, 6))
                        .flatMap(List::stream)
                        .toList(),
                row(Opening.of(OpeningShape.SINUSOIDAL, 1200, 400, 1000, 200), 1200, 9));
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            double share = i % 3 == 0 ? 0.5 : 1;
            elements.add(new Element(
                    "B" + (i + 1),
                    new Line(new Vector3(0, i * SPACING, HEIGHT), new Vector3(SPAN, i * SPACING, HEIGHT)),
                    CELLULAR,
                    holes.get(i),
                    List.of(new SpanLoad.Spread(0, SPAN, share, share, LoadLevel.TOP)),
                    0));
        }
        for (int i = 0; i < 2; i++) {
            elements.add(new Element(
                    "P" + (i + 1),
                    new Line(new Vector3(i * SPAN, 0, HEIGHT), new Vector3(i * SPAN, 3 * SPACING, HEIGHT)),
                    rolled("IPE 550"),
                    List.of(),
                    List.of(
                            new SpanLoad.Point(SPACING, SPAN / 2, LoadLevel.TOP, 0),
                            new SpanLoad.Point(2 * SPACING, SPAN / 2, LoadLevel.TOP, 0)),
                    0));
        }
        for (int i = 0; i < 4; i++) {
            Vector3 foot = new Vector3(i < 2 ? 0 : SPAN, i % 2 * 3 * SPACING, 0);
            elements.add(new Element(
                    "C" + (i + 1),
                    new Line(foot, foot.plus(Vector3.Z.times(HEIGHT))),
                    rolled("HEB 240"),
                    List.of(),
                    List.of(),
                    -0.75 * SPAN));
        }
        return elements;
    }

    public static List<Opening> row(Opening first, double spacing, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> first.at(first.x() + i * spacing, first.offset()))
                .toList();
    }

    private static ISection rolled(String name) {
        return (ISection) Sections.find(name).orElseThrow();
    }
}
