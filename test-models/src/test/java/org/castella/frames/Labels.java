package org.castella.frames;

import java.util.List;
import org.castella.frames.SteelFrame.Action;
import org.castella.frames.SteelFrame.Combination;

/**
 * The numbers and names that a frame's files show. Nodes and bars are listed in the order of their numbers.
 *
 * @param stride 1 numbers them as they were drawn; any other below 997 shuffles them
 * @param renamed whether they have names that mislead and sort in another order
 */
record Labels(int stride, boolean renamed) {
    static final Labels PLAIN = new Labels(1, false);
    static final int PRIME = 997;
    private static final List<String> WORDS = List.of("tie", "column", "rail", "brace", "purlin", "stub", "beam");

    int number(int id) {
        return id * stride % PRIME;
    }

    String node(int id) {
        return (renamed ? WORDS.get(id % WORDS.size()) + "_end" : "N") + number(id);
    }

    String bar(int id) {
        return (renamed ? WORDS.get(id % WORDS.size()) + "_" : "B") + number(id);
    }

    String member(Member member) {
        return renamed ? "m" + new StringBuilder(member.name()).reverse() : member.name();
    }

    String action(Action action) {
        return switch (action) {
            case PERMANENT -> renamed ? "weight" : "G";
            case IMPOSED -> renamed ? "people" : "Q";
            case WIND -> renamed ? "gust" : "W";
        };
    }

    String combination(Combination combination) {
        return switch (combination) {
            case GRAVITY -> renamed ? "Zulu" : "ULS1";
            case WIND -> renamed ? "Mike" : "ULS2";
            case SERVICE -> renamed ? "Alfa" : "SLS1";
        };
    }
}
