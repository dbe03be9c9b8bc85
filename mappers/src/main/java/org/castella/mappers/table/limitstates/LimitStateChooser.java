package org.castella.mappers.table.limitstates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.mappers.table.TableNote;

/**
 * Decides which combinations are ultimate, and keeps what it had to assume: by the file's own field, then by whole
 * words in the names, then by the factors. One instance serves all the combinations of a model, or of a bar.
 */
public final class LimitStateChooser {
    @SuppressWarnings("ImmutableEnumChecker") // Every kind of note is an enum constant.
    private enum Ground {
        ASSUMED(
                TableNote.LIMIT_STATE_ASSUMED,
                "Nothing tells the limit state of combination %s: taken as ULS, with factored loads."),
        SERVICE_BY_NAME(
                StationNote.LIMIT_STATE_BY_NAME,
                "Combination %s was taken as SLS by its name, and not checked for strength."),
        SERVICE_BY_FACTORS(
                StationNote.LIMIT_STATE_BY_NAME,
                "Combination %s was taken as SLS, and not checked for strength: it has no factor above 1,"
                        + " and another has the same cases with greater factors."),
        ULTIMATE_BY_FACTORS(TableNote.LIMIT_STATE_BY_FACTORS, "Combination %s was taken as ULS by its factors."),
        FACTORED_AGAINST_NAME(
                TableNote.LIMIT_STATE_CONFLICT,
                "The name of combination %s says SLS, but it has factors above 1: taken as ULS."),
        FACTORED_AGAINST_FIELD(
                TableNote.LIMIT_STATE_CONFLICT,
                "Combination %s is stated to be SLS, and was not checked for strength, but it has factors above 1."),
        NAME_AGAINST_FIELD(
                TableNote.LIMIT_STATE_CONFLICT,
                "Combination %s is stated to be SLS, and was not checked for strength, but its name says ULS."),
        ACCIDENTAL(StationNote.ONLY_ACCIDENTAL, "Every ULS combination is accidental or seismic: %s."),
        UNFACTORED_ULTIMATE(
                TableNote.LIMIT_STATE_CONFLICT,
                "No ULS combination has a load factor: in %s every factor is 1 or less."),
        ALLOWABLE(
                TableNote.ALLOWABLE_STRESS_COMBINATION,
                "Combination %s is for allowable-stress design. Its loads are not factored, so it cannot serve as ULS.");

        private final NoteKind kind;
        private final String message;

        Ground(NoteKind kind, String message) {
            this.kind = kind;
            this.message = message;
        }

        Note note(Collection<String> names) {
            return kind.note(message.replace("%s", Spelling.listed(List.copyOf(names))));
        }
    }

    private final Map<Ground, Set<String>> grounds = new EnumMap<>(Ground.class);
    private final Collection<Map<String, Double>> all;
    private boolean anySurelyUltimate;
    private boolean anyPersistent;
    private boolean anyMayBeFactored;

    public LimitStateChooser() {
        this(List.of());
    }

    /** @param all the factors of every combination in the file, by which an unfactored twin is known to be SLS */
    public LimitStateChooser(Collection<Map<String, Double>> all) {
        this.all = all;
    }

    /**
     * The limit state of one combination.
     *
     * @param field the text of the file's own fields for the limit state and the standard; may be empty
     * @param titles what else describes it, most telling first; its name is read before these
     * @param factors by case; empty if they are not known, or are not yet the load factors
     */
    public LimitState of(String name, String field, List<String> titles, Map<String, Double> factors) {
        Optional<LimitState> stated = LimitStateWords.named(field);
        List<String> names = Stream.concat(Stream.of(name), titles.stream()).toList();
        if (LimitStateWords.isAllowableStress(field) && !stated.equals(Optional.of(LimitState.SLS))) {
            return because(Ground.ALLOWABLE, name, LimitState.SLS);
        }
        return of(
                name,
                stated,
                LimitStateWords.isAccidental(field)
                        ? Stream.concat(names.stream(), Stream.of(field)).toList()
                        : names,
                factors);
    }

    /**
     * For a reader that has read the field itself. With nothing to go by it is ULS, which cannot hide a failure of
     * strength.
     *
     * @param names whatever names or describes it, most telling first
     */
    public LimitState of(String name, Optional<LimitState> stated, List<String> names, Map<String, Double> factors) {
        LimitState limitState = decide(name, stated, names, factors);
        if (limitState == LimitState.SLS) {
            return limitState;
        }
        if (!Combination.isFactored(factors) && names.stream().anyMatch(LimitStateWords::isAccidental)) {
            return because(Ground.ACCIDENTAL, name, limitState);
        }
        anyPersistent = true;
        // One case with a factor of 1 is the usual way to hand over design loads.
        if (Combination.isFactored(factors) || factors.size() < 2 || grounds.containsKey(Ground.ASSUMED)) {
            anyMayBeFactored = true;
            return limitState;
        }
        return because(Ground.UNFACTORED_ULTIMATE, name, limitState);
    }

    private LimitState decide(
            String name, Optional<LimitState> stated, List<String> names, Map<String, Double> factors) {
        Optional<LimitState> titled = names.stream()
                .flatMap(text -> LimitStateWords.named(text).stream())
                .findFirst();
        boolean factored = Combination.isFactored(factors);
        boolean allowable = !factored && names.stream().anyMatch(LimitStateWords::isAllowableStress);
        if (stated.equals(Optional.of(LimitState.SLS))) {
            if (factored) {
                return because(Ground.FACTORED_AGAINST_FIELD, name, LimitState.SLS);
            }
            boolean namedUltimate = !allowable && titled.equals(Optional.of(LimitState.ULS));
            return namedUltimate ? because(Ground.NAME_AGAINST_FIELD, name, LimitState.SLS) : LimitState.SLS;
        }
        if (allowable) {
            return because(Ground.ALLOWABLE, name, LimitState.SLS);
        }
        if (stated.isPresent() || titled.equals(Optional.of(LimitState.ULS))) {
            anySurelyUltimate = true;
            return LimitState.ULS;
        }
        if (factored) {
            anySurelyUltimate = true;
            return because(
                    titled.isPresent() ? Ground.FACTORED_AGAINST_NAME : Ground.ULTIMATE_BY_FACTORS,
                    name,
                    LimitState.ULS);
        }
        if (titled.isPresent()) {
            return because(Ground.SERVICE_BY_NAME, name, LimitState.SLS);
        }
        return all.stream().anyMatch(other -> isFactoredTwin(other, factors))
                ? because(Ground.SERVICE_BY_FACTORS, name, LimitState.SLS)
                : because(Ground.ASSUMED, name, LimitState.ULS);
    }

    /** What was assumed. Beside factored combinations, those for allowable stress are merely SLS. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        grounds.forEach((ground, names) -> {
            if (!(ground == Ground.ACCIDENTAL && anyPersistent)
                    && !(ground == Ground.UNFACTORED_ULTIMATE && anyMayBeFactored)) {
                notes.add((ground == Ground.ALLOWABLE && anySurelyUltimate ? Ground.SERVICE_BY_NAME : ground)
                        .note(names));
            }
        });
        return notes;
    }

    private LimitState because(Ground ground, String name, LimitState limitState) {
        grounds.computeIfAbsent(ground, unused -> new LinkedHashSet<>()).add(name);
        return limitState;
    }

    /** Whether the other combination has the same cases, each with a greater factor. */
    private static boolean isFactoredTwin(Map<String, Double> other, Map<String, Double> factors) {
        return other.keySet().equals(factors.keySet())
                && Combination.isFactored(other)
                && factors.entrySet().stream()
                        .allMatch(own -> own.getValue() == 0
                                || other.getOrDefault(own.getKey(), 0.0) / own.getValue() > Combination.UNFACTORED);
    }
}
