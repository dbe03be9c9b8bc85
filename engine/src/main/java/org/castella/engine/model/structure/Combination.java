package org.castella.engine.model.structure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.castella.engine.model.forces.LimitState;

/** Load cases, by name, each with its factor. */
public record Combination(String name, LimitState limitState, Map<String, Double> factors) {
    public Combination {
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }
}
