package org.castella.mappers.robot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.mappers.table.Header;
import org.castella.mappers.words.WordList;

/** Robot's tables, told apart by their headers. */
enum TableKind {
    FORCES,
    REACTIONS,
    BARS,
    NODES,
    SECTIONS,
    MATERIALS,
    LOADS,
    CASES,
    COMBINATIONS;

    private static final List<String> TYPE_KEYS = WordList.of("robot-cells").words("TYPE_COLUMN");

    static Optional<TableKind> of(Header header) {
        if (header.has("fx", "fy", "fz", "mx", "my", "mz")) {
            if (KeyColumns.areIn(header)) {
                return Optional.of(FORCES);
            }
            if (header.columns().stream()
                    .anyMatch(column -> column.label().contains("/")
                            && Word.NODE.is(KeyColumns.parts(column).get(0)))) {
                return Optional.of(REACTIONS);
            }
        }
        if (header.hasAll("ax", "iy")
                && (Word.SECTION_NAME.in(header) || Word.BAR_LIST.in(header))
                && !Word.BAR.in(header)) {
            return Optional.of(SECTIONS);
        }
        if (header.hasAll("e", "re") && (Word.MATERIAL.in(header) || Word.NAME.in(header)) && !Word.BAR.in(header)) {
            return Optional.of(MATERIALS);
        }
        if (Word.CASE.in(header) && Word.LOAD_TYPE.in(header) && Word.LIST.in(header)) {
            return Optional.of(LOADS);
        }
        if (Word.BAR.in(header) && (Word.node(header, '1').present() || hasPlainBarData(header))) {
            return Optional.of(BARS);
        }
        if (header.has("x") && header.has("y", "z") && Word.NODE.in(header) && !Word.BAR.in(header)) {
            return Optional.of(NODES);
        }
        if (Word.COMBINATION.in(header) && (Word.COMBINATION_TYPE.in(header) || Word.DEFINITION.in(header))) {
            return Optional.of(COMBINATIONS);
        }
        return Word.CASE.in(header) && (Word.CASE_NAME.in(header) || Word.NATURE.in(header))
                ? Optional.of(CASES)
                : Optional.empty();
    }

    /** A bar table without its nodes. With other columns it may be anybody's list of members. */
    private static boolean hasPlainBarData(Header header) {
        return Word.LENGTH.in(header)
                && header.columns().stream()
                        .allMatch(column -> TYPE_KEYS.contains(column.key())
                                || column.key().equals("structureobject")
                                || Stream.of(Word.BAR, Word.LENGTH, Word.SECTION, Word.MATERIAL, Word.GAMMA, Word.NAME)
                                        .anyMatch(word -> word.is(column.key())));
    }
}
