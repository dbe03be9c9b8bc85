package org.castella.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick share of {@link FrameStudies}, whose {@code write} gives the files of a frame that fails here. */
@Tag("slow")
class FramePropertiesTest {
    @TempDir
    Path folder;

    static IntStream twoOfEachKind() {
        return IntStream.range(0, 2 * Kind.values().length);
    }

    @ParameterizedTest
    @MethodSource("twoOfEachKind")
    void noChangeHelps(int seed) {
        Source source = seed % 2 == 0 ? Source.ANALYSED : Source.TABLES;
        assertHold(ChangeProperty.trials(seed, source, List.of(Change.values()), folder).stream());
    }

    @ParameterizedTest
    @MethodSource("twoOfEachKind")
    void noFrameThatBucklesPasses(int seed) {
        SteelFrame frame = BucklingProperty.onTheBrink(seed);
        assertHold(Stream.of(Source.values()).map(source -> BucklingProperty.trial(seed, frame, source, folder)));
    }

    private static void assertHold(Stream<Trial> trials) {
        assertThat(trials.filter(Trial::failed)).isEmpty();
    }
}
