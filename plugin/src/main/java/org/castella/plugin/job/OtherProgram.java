package org.castella.plugin.job;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.base.data.DataFile;
import org.castella.mappers.InputFile;

/** A kind of file that another program saves its models in. Castella can recognise it, but cannot read it. */
record OtherProgram(Pattern name, Optional<Pattern> content, String what, String export) {
    private static final List<OtherProgram> ALL = DataFile.rows(OtherProgram.class, "other-programs.txt", 4).stream()
            .map(row -> new OtherProgram(
                    Pattern.compile("(?i).*\\.(" + row.get(0) + ")"),
                    Optional.of(row.get(1))
                            .filter(text -> !text.isEmpty())
                            .map(text -> Pattern.compile("(?im)" + text)),
                    row.get(2),
                    row.get(3)))
            .toList();

    /** What the file is and what to export instead, as two sentences. */
    static Optional<String> adviceOn(InputFile file) {
        // UTF-16 has a zero beside each ASCII letter.
        String head = file.head().replace("\0", "");
        return ALL.stream()
                .filter(program -> program.name.matcher(file.name()).matches()
                        || program.content
                                .filter(text -> text.matcher(head).find())
                                .isPresent())
                .findFirst()
                .map(program -> "It is " + program.what + ", which Castella does not read. " + program.export);
    }
}
