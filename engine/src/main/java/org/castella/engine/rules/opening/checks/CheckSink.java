package org.castella.engine.rules.opening.checks;

import java.util.List;
import java.util.function.Function;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.jspecify.annotations.Nullable;

/** Takes the checks as they are made: for the results, or for a trial of a remedy. */
public interface CheckSink {
    /** The function returns null where the check does not arise. */
    <S extends LoadState<S>> void make(
            CheckId id, Place place, List<S> states, Function<S, @Nullable Comparison> compare);
}
