package org.castella.mappers.project;

import java.util.Arrays;
import java.util.List;
import org.castella.engine.base.settings.Setting;

/** Shorthand for writing forms. */
final class Keys {
    static final Shape TEXT = new Shape.Text();
    static final Shape FLAG = new Shape.Flag();
    static final Shape NUMBER = amount(Measure.NUMBER);
    static final Shape LENGTH = amount(Measure.LENGTH);

    private Keys() {}

    static Shape.Key key(String name, Shape shape, String meaning) {
        return new Shape.Key(name, shape, meaning);
    }

    static Shape amount(Measure measure) {
        return new Shape.Amount(measure.bareUnit());
    }

    static Shape words(String... words) {
        return new Shape.Words(List.of(words));
    }

    static Shape words(Enum<?>[] options) {
        return new Shape.Words(Arrays.stream(options).map(Setting::word).toList());
    }

    static Shape list(Shape item) {
        return new Shape.ListOf(item);
    }

    static Shape either(Shape first, Shape second) {
        return new Shape.Either(first, second);
    }
}
