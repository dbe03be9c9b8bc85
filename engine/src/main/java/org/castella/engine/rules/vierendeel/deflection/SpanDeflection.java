package org.castella.engine.rules.vierendeel.deflection;

import org.castella.engine.mechanics.vierendeel.DeflectedShape;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Reading;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.model.forces.Loading;

/**
 * The deflection of one span under one loading.
 *
 * @param whole the whole run, measured from this span's datum
 * @param own the largest deflection from the span's supports
 * @param total the same with the movement of whatever carries those supports
 */
record SpanDeflection(Loading loading, DeflectedShape shape, Span span, Span whole, Reading own, Reading total) {
    double length() {
        return shape.reach(span);
    }
}
