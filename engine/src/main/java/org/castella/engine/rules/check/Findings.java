package org.castella.engine.rules.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Exhibit;
import org.castella.engine.result.Place;
import org.jspecify.annotations.Nullable;

/** Collects what the rules find for one member. */
public final class Findings {
    private final List<Check> checks = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final Set<CheckId> settled = new HashSet<>();
    private final @Nullable Route screening;
    private final Set<NoteKind> tolerated;

    public Findings() {
        this(null, Set.of());
    }

    private Findings(@Nullable Route screening, Set<NoteKind> tolerated) {
        this.tolerated = tolerated;
        this.screening = screening;
    }

    /** Findings that only seek a reason to refuse: they throw a {@link Rejection} at the first failure or warning. */
    public static Findings screening(Route route, Set<NoteKind> tolerated) {
        return new Findings(route, tolerated);
    }

    /** If so, exhibits, remedies and checks that have no say will not be looked at, and may be skipped. */
    public boolean isScreening() {
        return screening != null;
    }

    /** Makes a check under every state and keeps the worst. The function returns null where the check does not arise. */
    public <S extends LoadState<S>> Optional<Check> sweep(
            CheckId id, Place place, List<S> states, Function<S, @Nullable Comparison> compare) {
        settled.add(id);
        S governing = null;
        Comparison worst = null;
        for (S state : states) {
            Comparison comparison = compare.apply(state);
            if (comparison != null
                    && (worst == null || Double.compare(comparison.utilisation(), worst.utilisation()) > 0)) {
                governing = state;
                worst = comparison;
            }
        }
        if (worst == null || governing == null) {
            return Optional.empty();
        }
        S state = governing;
        return add(id, place, state.combination(), worst, factor -> {
            Comparison scaled = compare.apply(state.times(factor));
            return scaled == null ? 0 : scaled.utilisation();
        });
    }

    /** Adds a check whose worst combination is known, given its utilisation at any multiple of that combination. */
    public Optional<Check> add(
            CheckId id, Place place, String combination, Comparison comparison, DoubleUnaryOperator utilisationAt) {
        settled.add(id);
        double utilisation = comparison.utilisation();
        Place where = Double.isNaN(comparison.x()) ? place : place.movedTo(comparison.x());
        if (Double.isNaN(utilisation)) {
            CheckNote kind = id.role() == CheckId.Role.COMPARISON ? CheckNote.NO_COMPARISON : CheckNote.NO_RESULT;
            note(kind.note(
                    id.id() + " at x = " + Unit.MM.text(where.x()) + " gave no number under " + combination + "."));
            return Optional.empty();
        }
        if (screening != null && utilisation > 1 && !comparison.advisory() && screening.decides(id)) {
            throw new Rejection(id.id());
        }
        Unit unit = comparison.demand() instanceof Term.Named named ? named.unit() : Unit.NONE;
        Check check = new Check(
                id,
                where,
                combination,
                Math.abs(comparison.demand().value()),
                Math.max(0, comparison.resistance().value()),
                unit,
                Math.min(utilisation, Check.UNBOUNDED),
                isScreening() ? 1 / utilisation : LoadFactor.find(utilisation, utilisationAt),
                comparison.clause(),
                !comparison.advisory(),
                comparison.working(),
                "");
        checks.add(check);
        return Optional.of(check);
    }

    /** New, empty findings of the same kind: screening ones if these are. */
    public Findings blank() {
        return new Findings(screening, tolerated);
    }

    /** Takes over a check that was made elsewhere. */
    public void add(Check check) {
        settled.add(check.id());
        if (screening != null && check.fails() && check.decides() && screening.decides(check.id())) {
            throw new Rejection(check.id().id());
        }
        checks.add(check);
    }

    void addAllButChecks(Findings other) {
        settled.addAll(other.settled);
        other.notes.forEach(this::note);
        exhibits.addAll(other.exhibits);
    }

    /** Says what would mend a check that was added here. */
    public void advise(Check check, String remedy) {
        checks.set(checks.lastIndexOf(check), check.withRemedy(remedy));
    }

    /** Records that these checks were considered and do not arise, so that their absence is no gap. */
    public void notNeeded(CheckId... ids) {
        Collections.addAll(settled, ids);
    }

    public void note(Note note) {
        if (isScreening() && note.severity() != Severity.INFO && !tolerated.contains(note.kind())) {
            throw new Rejection(note.kind().code());
        }
        notes.add(note);
    }

    public void exhibit(Exhibit exhibit) {
        exhibits.add(exhibit);
    }

    public List<Check> checks() {
        return Collections.unmodifiableList(checks);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    public List<Exhibit> exhibits() {
        return List.copyOf(exhibits);
    }

    public boolean isSettled(CheckId id) {
        return settled.contains(id);
    }
}
