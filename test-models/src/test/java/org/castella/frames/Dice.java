package org.castella.frames;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
    private final Random random;

    /** The seed is stirred, since {@link Random} starts alike from seeds that are close. */
    Dice(long seed, String purpose) {
        random = new Random(new SplittableRandom(seed * 1_000_003 + purpose.hashCode()).nextLong());
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** Both bounds can come up. */
    int count(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** In steps of 100 mm. */
    double length(int least, int most) {
        return 100.0 * count(least / 100, most / 100);
    }

    <T> T one(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
