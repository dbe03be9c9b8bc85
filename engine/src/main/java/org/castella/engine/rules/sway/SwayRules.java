package org.castella.engine.rules.sway;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.PerModel;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.sway.ColumnStack.Storey;

/** {@code member.sway}: how far each storey of a column leans under the SLS combinations. */
public final class SwayRules implements Rule {
    public static final Setting.Quantity LIMIT = new Setting.Quantity(
            "swayLimit",
            "The sway of each storey and of the whole frame at the SLS may be its height over this; H/300 is read as 300",
            0,
            20,
            10_000,
            Unit.DIVISOR);

    private static final Clause CLAUSE =
            Clause.of("EN 1990", "A1.4.3", "Horizontal displacement, against the limit given", Basis.STANDARD);

    private final PerModel<ColumnFinder> columns = new PerModel<>(ColumnFinder::new);

    private record Drift(String combination, double size) implements LoadState<Drift> {
        @Override
        public Drift times(double factor) {
            return new Drift(combination, factor * size);
        }
    }

    @Override
    public List<Setting> settings() {
        return List.of(LIMIT);
    }

    @Override
    public void check(Subject subject, Findings findings) {
        double limit = subject.settings().get(LIMIT);
        // The sway is the whole frame's, so it is no reason to refuse one member's trial section.
        if (limit == 0 || findings.isScreening() || subject.member().bars().isEmpty()) {
            return;
        }
        if (mayBeColumn(subject)) {
            findings.note(unchecked(limit, "the inputs hold no displacements, nor say which members are columns"));
        }
        for (ColumnStack column : columns.of(subject.model()).columnsOf(subject.member())) {
            for (Storey storey : column.storeys()) {
                place(subject.member(), column, storey)
                        .ifPresent(place -> check(subject.model(), storey, place, limit, findings));
            }
        }
    }

    /** The names of those of these members at which a sway limit would be checked. */
    public static List<String> limited(LoadedModel model, List<Member> members) {
        if (model.model().settings().get(LIMIT) == 0) {
            return List.of();
        }
        ColumnFinder found = new ColumnFinder(model);
        return members.stream()
                .filter(member -> !found.columnsOf(member).isEmpty())
                .map(Member::name)
                .toList();
    }

    private static void check(LoadedModel model, Storey storey, Place place, double limit, Findings findings) {
        List<Drift> drifts = new ArrayList<>();
        boolean analysed = false;
        for (AnalysisResult result : model.analysis()) {
            AnalysisResult.Six foot = result.displacements().get(storey.foot().node());
            AnalysisResult.Six head = result.displacements().get(storey.head().node());
            analysed |= foot != null;
            if (foot != null && head != null && result.limitState() == LimitState.SLS) {
                Vector3 drift = head.along().minus(foot.along());
                drifts.add(new Drift(result.combination(), Math.hypot(drift.x(), drift.y())));
            }
        }
        if (drifts.isEmpty()) {
            findings.note(
                    unchecked(limit, analysed ? "there is no SLS combination" : "the inputs hold no displacements"));
            return;
        }
        Term allowed = Term.given(
                        "H",
                        storey.height(),
                        Unit.MM,
                        "from node " + storey.foot().node() + " to node "
                                + storey.head().node())
                .over(limit)
                .named("u_max", Unit.MM);
        findings.sweep(
                CheckId.MEMBER_SWAY,
                place,
                drifts,
                drift -> Comparison.of(
                        Term.given("u", drift.size(), Unit.MM, "of the head against the foot, on plan"),
                        allowed,
                        CLAUSE));
    }

    /** The middle of the member's part in the storey; empty if it has none. */
    private static Optional<Place> place(Member member, ColumnStack column, Storey storey) {
        List<String> names = column.barsOf(storey).stream().map(Bar::name).toList();
        List<BarSpan> spans = member.bars().stream()
                .filter(span -> names.contains(span.bar()))
                .toList();
        if (spans.isEmpty()) {
            return Optional.empty();
        }
        BarSpan last = spans.get(spans.size() - 1);
        double middle = (spans.get(0).start() + last.start() + last.length()) / 2;
        return Optional.of(new Place(Place.Kind.MEMBER, middle, 0, storey.label()));
    }

    /** Whether it is compressed and the inputs do not place its bars, as a table of forces may not. */
    private static boolean mayBeColumn(Subject subject) {
        Structure structure = subject.model().model().structure();
        return subject.member().bars().stream()
                        .map(span -> structure.bars().get(span.bar()))
                        .anyMatch(bar -> bar != null && structure.line(bar).isEmpty())
                && subject.loaded().loadings().stream()
                        .anyMatch(
                                loading -> loading.diagram().lowest(Component.N).value() < 0);
    }

    private static Note unchecked(double limit, String reason) {
        return SwayNote.SWAY_UNCHECKED.note(
                "The sway limit of H/" + Numbers.text(limit) + " was not checked: " + reason + ".");
    }
}
