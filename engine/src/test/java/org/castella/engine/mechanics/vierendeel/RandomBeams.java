package org.castella.engine.mechanics.vierendeel;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.TeeSection;

/** Seeded beams of every kind that the model takes, and loads on them. */
public final class RandomBeams {
    private RandomBeams() {}

    public static Member beam(Random random) {
        double depth = random.nextDouble(400, 1000);
        ISection section = new ISection("I", half(random, depth), half(random, depth));
        List<Opening> cells = new ArrayList<>();
        double x = 0;
        for (int count = random.nextInt(1, 12); count > 0; count--) {
            OpeningShape shape = List.of(OpeningShape.values()).get(random.nextInt(5));
            double height = depth * random.nextDouble(0.2, 0.6);
            double length = shape == OpeningShape.CIRCULAR ? height : height * random.nextDouble(1, 2.5);
            x += gap(random, depth) + length;
            cells.add(Opening.of(shape, 0, height, length, length / 3)
                    .at(x - length / 2, depth * random.nextDouble(-0.07, 0.07))
                    .withFilled(!cells.isEmpty() && random.nextInt(8) == 0)
                    .withStiffener(random.nextInt(5) == 0 ? new Stiffener(60, 10, 2, 10, 400, 6) : null));
        }
        return Member.of("B", x + gap(random, depth), section, Steel.withYield(355))
                .withOpenings(cells);
    }

    /** One such opening repeated over 10 to 25 depths. */
    public static Member row(Random random) {
        Member beam = beam(random);
        Opening cell = beam.openings().get(0);
        double pitch = cell.length() * random.nextDouble(1.3, 3);
        int count = (int) Math.ceil(beam.section().depth() * random.nextDouble(10, 25) / pitch);
        double first = cell.length() * random.nextDouble(1, 3);
        return Member.of("B", 2 * first + (count - 1) * pitch, beam.section(), beam.material())
                .withOpenings(IntStream.range(0, count)
                        .mapToObj(i -> cell.at(first + i * pitch, cell.offset()))
                        .toList());
    }

    public static Loading loading(Random random, double span, LoadLevel level) {
        double from = random.nextDouble(span / 2);
        Loading loads = SimpleBeam.loading(
                "ULS",
                LimitState.ULS,
                span,
                random.nextDouble(-2e5, 2e5),
                List.of(
                        new SpanLoad.Spread(0, span, 10, 10, level),
                        new SpanLoad.Spread(from, from + span / 3, 5, 20, level),
                        new SpanLoad.Point(random.nextDouble(span), 4e4, level, 0)));
        double joint = random.nextDouble(0.1, 0.9) * span;
        ForceDiagram jumps = new ForceDiagram(List.of(
                Piece.between(0, InternalForces.inPlane(0, 0, -3e7), joint, InternalForces.inPlane(1e4, 0, -3e7)),
                Piece.between(joint, InternalForces.inPlane(5e4, 0, 2e7), span, InternalForces.inPlane(5e4, 0, 2e7))));
        return new Loading("ULS", LimitState.ULS, loads.diagram().plus(jumps), loads.origin(), loads.knownLoads());
    }

    public static Member mirrored(Member member) {
        return member.withOpenings(member.web().cells().stream()
                .map(cell -> cell.at(member.length() - cell.x(), cell.offset()))
                .toList());
    }

    public static Member turnedOver(Member member) {
        return member.withSection(((ISection) member.section()).turnedOver())
                .withOpenings(member.web().cells().stream()
                        .map(cell -> cell.at(cell.x(), -cell.offset()))
                        .toList());
    }

    /** The same forces on the beam turned over, with its loads now on the bottom flange. */
    public static Loading turnedOver(Loading loading) {
        List<SpanLoad> loads = loading.loads().stream()
                .<SpanLoad>map(load -> load instanceof SpanLoad.Spread spread
                        ? new SpanLoad.Spread(
                                spread.from(), spread.to(), -spread.start(), -spread.end(), LoadLevel.BOTTOM)
                        : new SpanLoad.Point(
                                ((SpanLoad.Point) load).x(), -((SpanLoad.Point) load).force(), LoadLevel.BOTTOM, 0))
                .toList();
        return new Loading(
                loading.combination(), loading.limitState(), loading.diagram().turnedOver(), loading.origin(), loads);
    }

    private static double gap(Random random, double depth) {
        return depth * (random.nextInt(4) == 0 ? random.nextDouble(1, 5) : random.nextDouble(0.1, 1));
    }

    private static TeeSection half(Random random, double depth) {
        return new TeeSection(
                depth / 2,
                random.nextDouble(150, 300),
                random.nextDouble(8, 16),
                random.nextDouble(12, 25),
                random.nextBoolean() ? 0 : 15);
    }
}
