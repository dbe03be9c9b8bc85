package org.castella.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.slender.SlenderWebRules;
import org.castella.engine.rules.steel.SteelMemberRules;
import org.castella.engine.rules.steel.section.SectionChecks;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.strength.StrengthMethodRules;

/** Times the steel rules on 1,000 rafters under 30 unlike combinations, against the section checks alone, on one thread. */
final class MemberChecksBenchmark extends Benchmark {
    @Override
    protected List<String> run(Path scratch) {
        List<String> lines = new ArrayList<>();
        List<Subject> subjects =
                IntStream.range(0, 1000).mapToObj(MemberChecksBenchmark::rafter).toList();
        Rule sections = (subject, findings) ->
                SectionChecks.check(subject, SteelSection.of(subject.member()).orElseThrow(), findings);
        for (int round = 1; round <= 3; round++) {
            double baseline = seconds(subjects, sections);
            double all = seconds(subjects, new SteelMemberRules());
            double comparisons =
                    seconds(subjects, new StrengthMethodRules()) + seconds(subjects, new SlenderWebRules());
            lines.add(String.format(
                    Locale.ROOT,
                    "round %d: sections %.2f s; all steel rules %.2f s (%.1f times); comparisons %.2f s",
                    round,
                    baseline,
                    all,
                    all / baseline,
                    comparisons));
        }
        return lines;
    }

    private static double seconds(List<Subject> subjects, Rule rule) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        subjects.forEach(subject -> rule.check(subject, new Findings()));
        return (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** Cellular, on purlins, compressed, and hogging at both ends. */
    private static Subject rafter(int seed) {
        Random random = new Random(seed);
        Restraints.Flange purlins = new Restraints.Flange(false, List.of(2000.0, 4000.0, 6000.0, 8000.0, 10_000.0));
        Member member = Member.of(
                        "R" + seed, 12_000, ISection.of(600 + seed % 100, 200, 10, 16, 0), Steel.withYield(355))
                .withOpenings(IntStream.rangeClosed(1, 19)
                        .mapToObj(i -> Opening.circular(600 * i, 400))
                        .toList())
                .withRestraints(new Restraints(
                        purlins, Restraints.Flange.FREE, Restraints.End.HELD, Restraints.End.HELD, true));
        List<Loading> loadings = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double load = 5 + 15 * random.nextDouble();
            double axial = -2e5 * random.nextDouble();
            double start = -load * 1.2e7 * random.nextDouble();
            double end = -load * 1.2e7 * random.nextDouble();
            double shear = (end - start) / 12_000;
            Piece piece = Piece.between(
                    0,
                    InternalForces.inPlane(axial, shear + load * 6000, start),
                    12_000,
                    InternalForces.inPlane(axial, shear - load * 6000, end));
            loadings.add(Loading.imported("ULS" + i, LimitState.ULS, new ForceDiagram(List.of(piece))));
        }
        return Subject.alone(member, loadings, Settings.USUAL);
    }
}
