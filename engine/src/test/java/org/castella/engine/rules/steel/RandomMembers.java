package org.castella.engine.rules.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.member.TransverseStiffener;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;

/** Seeded members of every shape, with restraints, openings and forces. */
final class RandomMembers {
    private final Random random;

    /** A member with loads whose moments can be turned about. */
    record Sample(Member member, double axial, List<SpanLoad> loads, InternalForces start, InternalForces end) {
        Loading loading() {
            ForceDiagram ends = new ForceDiagram(List.of(Piece.between(0, start, member.length(), end)));
            Loading span = SimpleBeam.loading("ULS", LimitState.ULS, member.length(), axial, loads);
            return new Loading("ULS", LimitState.ULS, span.diagram().plus(ends), span.origin(), loads);
        }
    }

    RandomMembers(long seed) {
        random = new Random(seed * 7919);
    }

    Sample next(boolean onlyISections) {
        Section section = onlyISections || random.nextInt(3) > 0 ? iSection() : other();
        double length = Math.round(section.depth() * between(6, 25));
        Steel steel = Steel.withYield(between(235, 460));
        Member member = Member.of("M", length, section, steel)
                .withRestraints(new Restraints(flange(length), flange(length), end(), end(), true));
        if (section instanceof ISection) {
            member = member.withMaterials(steel, random.nextInt(4) == 0 ? Steel.withYield(between(235, 460)) : steel)
                    .withWeb(web(section.depth(), length));
        }
        SectionProperties gross = section.properties();
        double moment = 100 * gross.welY();
        List<SpanLoad> loads = new ArrayList<>();
        loads.add(new SpanLoad.Spread(
                0,
                length,
                between(-3, 8) * moment / length / length,
                between(-3, 8) * moment / length / length,
                level()));
        if (random.nextBoolean()) {
            loads.add(new SpanLoad.Point(
                    Math.round(length * between(0.1, 0.9)),
                    between(-2, 4) * moment / length,
                    level(),
                    between(0, 100)));
        }
        double[] my = {sometimes(moment), sometimes(moment)};
        double[] mz = {sometimes(20 * gross.welZ()), sometimes(20 * gross.welZ())};
        double torque = sometimes(5 * gross.it() / section.depth());
        double vy = (mz[1] - mz[0]) / length;
        double vz = (my[1] - my[0]) / length;
        return new Sample(
                member,
                sometimes(60 * gross.area()) - (random.nextBoolean() ? 20 * gross.area() : 0),
                loads,
                new InternalForces(0, vy, vz, torque, my[0], mz[0]),
                new InternalForces(0, vy, vz, torque, my[1], mz[1]));
    }

    private ISection iSection() {
        double depth = between(200, 1200);
        double tw = depth / between(30, 140);
        double r = random.nextBoolean() ? 0 : tw;
        TeeSection top = half(depth, tw, r);
        return new ISection("I", top, random.nextInt(3) == 0 ? half(depth, tw, r) : top);
    }

    private TeeSection half(double depth, double tw, double r) {
        double b = depth * between(0.25, 0.7);
        return new TeeSection(depth / 2, b, tw, b / between(10, 30), r);
    }

    private Section other() {
        double size = between(80, 400);
        return switch (random.nextInt(4)) {
            case 0 -> new CircularTube(size, size / between(10, 45), random.nextBoolean());
            case 1 -> new RectangularTube(size, size * between(0.4, 1.3), size / between(15, 70), random.nextBoolean());
            case 2 -> half(2 * size, size / between(8, 30), 0);
            default -> new FlatBar(size, size * between(0.08, 1.5));
        };
    }

    private Web web(double depth, double length) {
        List<Opening> cells = new ArrayList<>();
        int count = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0;
        double height = depth * between(0.3, 0.65);
        for (int i = 1; i <= count; i++) {
            cells.add(Opening.circular(0, height).at(length * i / (count + 1.3), sometimes(0.05 * depth)));
        }
        return new Web(
                cells,
                count == 0 && random.nextInt(3) == 0
                        ? List.of(new TransverseStiffener(
                                length * between(0.2, 0.8), depth / 8, depth / 60, 1 + random.nextInt(2)))
                        : List.of());
    }

    private Restraints.Flange flange(double length) {
        return switch (random.nextInt(4)) {
            case 0 -> Restraints.Flange.CONTINUOUS;
            case 1 -> new Restraints.Flange(false, List.of(length * between(0.1, 0.45), length * between(0.55, 0.9)));
            default -> Restraints.Flange.FREE;
        };
    }

    private Restraints.End end() {
        return random.nextInt(4) == 0 ? Restraints.End.FIXED : Restraints.End.HELD;
    }

    private LoadLevel level() {
        return List.of(LoadLevel.values()).get(random.nextInt(3));
    }

    private double sometimes(double size) {
        return random.nextBoolean() ? 0 : between(-size, size);
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
