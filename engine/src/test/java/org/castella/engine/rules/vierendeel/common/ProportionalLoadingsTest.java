package org.castella.engine.rules.vierendeel.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.junit.jupiter.api.Test;

class ProportionalLoadingsTest {
    private static Loading uniform(String name, double load, double axial) {
        return SimpleBeam.loading(
                name, LimitState.ULS, 9000, axial, List.of(new SpanLoad.Spread(0, 9000, load, load, LoadLevel.TOP)));
    }

    @Test
    void keepsAllButTheSmallerMultiples() {
        List<Loading> all = List.of(
                uniform("light", 10, 0),
                uniform("heavy", 20, 0),
                uniform("again", 20, 0),
                uniform("uplift", -5, 0),
                uniform("strut", 15, -1e5),
                SimpleBeam.loading(
                        "hung", LimitState.ULS, 9000, 0, List.of(new SpanLoad.Spread(0, 9000, 5, 5, LoadLevel.BOTTOM))),
                SimpleBeam.loading(
                        "point", LimitState.ULS, 9000, 0, List.of(new SpanLoad.Point(3000, 1e3, LoadLevel.TOP, 0))));
        assertThat(ProportionalLoadings.without(all, 600))
                .extracting(Loading::combination)
                .containsExactly("heavy", "uplift", "strut", "hung", "point");
    }
}
