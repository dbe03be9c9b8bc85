package org.castella.engine.tasks.check;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.EndConnection;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.FastenedFace;
import org.castella.engine.rules.steel.section.ConnectedEnds;
import org.castella.engine.rules.vierendeel.deflection.DeflectionSpan;

/** Lists the other readings that the inputs allow for a member. */
final class Readings {
    private Readings() {}

    /** Each is made only when it is asked for. */
    static Stream<Reading> of(Subject subject) {
        return Stream.<Function<Subject, Stream<Reading>>>of(
                        Readings::ofRun,
                        Readings::ofDeflection,
                        Readings::ofConnection,
                        Readings::ofFastenedFace,
                        Readings::ofPairedLegs,
                        ForceReadings::pointLoads,
                        ForceReadings::ultimate,
                        ForceReadings::pushedUp,
                        ForceReadings::continuousSlab,
                        LongerBarReading::of)
                .flatMap(kind -> kind.apply(subject));
    }

    private static Stream<Reading> ofRun(Subject subject) {
        Run run = subject.loaded().run();
        return run == null
                ? Stream.empty()
                : run.doubts().stream()
                        .map(doubt -> new Reading(
                                doubt.otherwise(),
                                "write " + doubt.settle(),
                                subject.with(subject.loaded().withRun(doubt.run()))));
    }

    /** Holes matter in tension alone. */
    private static Stream<Reading> ofConnection(Subject subject) {
        return ConnectedEnds.usual(subject).stream()
                .map(usual -> new Reading(
                        usual.words(),
                        "write connection: {type: welded} or " + usual.example() + " for the member",
                        subject.with(connected(subject, usual.connection())
                                .withLoadings(subject.uls().stream()
                                        .filter(loading -> loading.diagram()
                                                        .highest(Component.N)
                                                        .value()
                                                > 0)
                                        .toList()))));
    }

    private static Stream<Reading> ofFastenedFace(Subject subject) {
        return FastenedFace.isBareBrace(subject)
                ? Stream.of(new Reading(
                        "it is fastened by "
                                + FastenedFace.face(subject.member().section()) + " alone",
                        "write connection: {type: concentric}, {type: welded} or {type: bolted} for the member",
                        subject.with(connected(subject, EndConnection.of(EndConnection.Kind.WELDED)))))
                : Stream.empty();
    }

    private static LoadedMember connected(Subject subject, EndConnection connection) {
        Member member = subject.member();
        return subject.loaded().withMember(member.withDesign(member.design().withConnection(connection)));
    }

    private static Stream<Reading> ofPairedLegs(Subject subject) {
        if (!(subject.member().section() instanceof DoubleAngle pair) || !pair.legsAssumed()) {
            return Stream.empty();
        }
        UnaryOperator<LoadedMember> turn = loaded -> loaded.member().section().equals(pair)
                ? loaded.withMember(loaded.member().withSection(pair.byOtherLegs()))
                : loaded;
        Run run = subject.loaded().run();
        return Stream.of(new Reading(
                "its long legs are back to back",
                "give the section as " + pair.name() + " LLBB or " + pair.name() + " SLBB",
                subject.with(turn.apply(subject.loaded()).withRun(run == null ? null : run.withParts(turn)))));
    }

    private static Stream<Reading> ofDeflection(Subject subject) {
        Run run = subject.loaded().run();
        return run == null
                        || run.carrierSpan() == 0
                        || subject.member().design().deflectionLimit() == 0
                        || subject.settings().isChosen(DeflectionSpan.SETTING)
                ? Stream.empty()
                : Stream.of(new Reading(
                        "its own span sets the limit on its deflection together with that of the beams that carry it",
                        "write deflectionSpan: own or longest under settings",
                        new Subject(
                                subject.loaded(),
                                subject.settings().with(DeflectionSpan.SETTING, DeflectionSpan.OWN),
                                subject.model())));
    }
}
