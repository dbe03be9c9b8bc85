package org.castella.engine.rules.tube;

import java.util.List;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.forces.Loading;

/**
 * A combination as it is given, beside a multiple of it. What does not change with the load, such as a buckling length,
 * comes from the given one.
 */
public record ScaledLoading(Loading given, Loading scaled) implements LoadState<ScaledLoading> {
    public static List<ScaledLoading> of(List<Loading> loadings) {
        return loadings.stream()
                .map(loading -> new ScaledLoading(loading, loading))
                .toList();
    }

    @Override
    public String combination() {
        return given.combination();
    }

    @Override
    public ScaledLoading times(double factor) {
        return new ScaledLoading(given, scaled.times(factor));
    }
}
