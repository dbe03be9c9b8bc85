package org.castella.mappers.project.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.exchange.document.DocumentNode;

/** A list of names as users type it on the command line. */
public final class NameList {
    private NameList() {}

    /** Parted by commas; a part that is no known name is read as the project file reads {@code bars}. */
    public static List<String> parse(String text, Set<String> known, Problems problems) {
        return Pattern.compile(",")
                .splitAsStream(text)
                .map(String::strip)
                .flatMap(part -> known.contains(part)
                        ? Stream.of(part)
                        : ProjectEntry.root(new DocumentNode.Text("--members", part), problems, false).names().stream())
                .toList();
    }
}
