package org.castella.engine.mechanics.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.model.input.AnalysisResult.Six;

/** A state's values by node, in the structure's order. */
public final class NodeValues {
    private NodeValues() {}

    public static Map<String, Six> movements(Frame frame, double[] movements) {
        Map<String, Six> values = new LinkedHashMap<>();
        frame.nodes().forEach((node, number) -> values.put(node, six(movements, 6 * number)));
        return Collections.unmodifiableMap(values);
    }

    /** Exactly zero in the directions that a support leaves free. */
    public static Map<String, Six> reactions(Frame frame, FrameState state) {
        Map<String, Six> values = new LinkedHashMap<>();
        frame.structure().supports().forEach((node, fixity) -> {
            if (frame.nodes().containsKey(node)) {
                double[] held = fixity.toArray();
                Arrays.setAll(held, i -> held[i] == 0 ? 0 : state.unbalanced()[6 * frame.number(node) + i]);
                values.put(node, six(held, 0));
            }
        });
        return Collections.unmodifiableMap(values);
    }

    private static Six six(double[] values, int at) {
        return new Six(FrameState.vector(values, at), FrameState.vector(values, at + 3));
    }
}
