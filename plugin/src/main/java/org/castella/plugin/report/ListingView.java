package org.castella.plugin.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.engine.result.Listing;

/** A small table as the templates show it. */
public record ListingView(Listing listing) {
    private static final Pattern NUMBER = Pattern.compile("[-−–\\d.]*");

    /** Each column's class in the style sheet: after the first, which names the rows, numbers stand to the right. */
    public List<String> styles() {
        return IntStream.range(0, listing.headers().size())
                .mapToObj(i -> i > 0
                                && listing.rows().stream()
                                        .allMatch(row -> i >= row.size()
                                                || NUMBER.matcher(row.get(i)).matches())
                        ? "number"
                        : "words")
                .toList();
    }
}
