package org.castella.mappers.robot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.words.WordList;

/** What a column of one of Robot's tables holds. robot-headers.txt lists the headers for each, in every language. */
enum HeaderWord {
    BAR,
    NODE,
    POINT,
    CASE,
    MODE,
    SECTION,
    SECTION_NAME,
    BAR_LIST,
    MATERIAL,
    LENGTH,
    GAMMA,
    SUPPORT,
    SUPPORT_CODE,
    CASE_NAME,
    NAME,
    NATURE,
    ANALYSIS,
    COMBINATION,
    COMBINATION_TYPE,
    LOAD_TYPE,
    LIST,
    BRACKETS,
    DEFINITION;

    private static final WordList HEADERS = WordList.of("robot-headers");
    private static final Map<HeaderWord, List<String>> KEYS = Arrays.stream(values())
            .collect(Collectors.toMap(
                    word -> word,
                    word -> HEADERS.words(word.name()).stream()
                            .map(TableColumn::keyOf)
                            .toList()));

    /** Whether a column with this key has this meaning. */
    boolean is(String key) {
        return keys().contains(key);
    }

    boolean in(Header header) {
        return header.columns().stream().anyMatch(column -> is(column.key()));
    }

    TableColumn of(Header header) {
        return header.find(keys().toArray(String[]::new));
    }

    private List<String> keys() {
        return Objects.requireNonNull(KEYS.get(this));
    }

    /** The column "Node 1" or "Node 2". */
    static TableColumn node(Header header, char end) {
        return header.columns().stream()
                .filter(column -> column.key().endsWith(String.valueOf(end))
                        && NODE.is(column.key().substring(0, column.key().length() - 1)))
                .findFirst()
                .orElse(TableColumn.ABSENT);
    }
}
