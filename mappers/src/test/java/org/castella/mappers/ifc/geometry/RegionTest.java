package org.castella.mappers.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegionTest {
    private final Random random = new Random(2);

    @Test
    void theAreasOfTwoRectanglesFollowFromTheirOverlap() {
        for (int i = 0; i < 200; i++) {
            Region one = Region.rectangle(any(), any());
            Region other = Region.rectangle(any(), any());
            double overlap = one.across().shared(other.across()) * one.up().shared(other.up());
            assertThat(one.common(other).area()).isCloseTo(overlap, within(1e-6));
            assertThat(one.minus(other).area()).isCloseTo(one.area() - overlap, within(1e-6));
            assertThat(one.plus(other).area()).isCloseTo(one.area() + other.area() - overlap, within(1e-6));
        }
    }

    @Test
    void aHoleBreaksTheLinesThatPassThroughIt() {
        Region plate = Region.rectangle(new Extent(0, 100), new Extent(0, 50))
                .minus(Region.rectangle(new Extent(20, 30), new Extent(10, 20)));
        assertThat(plate.spansAt(15)).containsExactly(new Extent(0, 20), new Extent(30, 100));
        assertThat(plate.spansAt(25)).containsExactly(new Extent(0, 100));
        assertThat(plate.transposed().spansAt(25)).containsExactly(new Extent(0, 10), new Extent(20, 50));
    }

    @Test
    void aTreeOfBoxesFindsWhatLookingAtEachWould() {
        List<Box> boxes =
                Stream.generate(() -> new Box(any(), any(), any())).limit(300).toList();
        BoxTree<Box> tree = new BoxTree<>(boxes, box -> box);
        for (Box box : boxes.subList(0, 20)) {
            assertThat(tree.meeting(box))
                    .containsExactlyInAnyOrderElementsOf(
                            boxes.stream().filter(box::meets).toList());
        }
    }

    private Extent any() {
        int from = random.nextInt(100);
        return new Extent(from, from + 1 + random.nextInt(100));
    }
}
