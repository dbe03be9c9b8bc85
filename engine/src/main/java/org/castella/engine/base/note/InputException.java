package org.castella.engine.base.note;

import java.util.List;
import java.util.stream.Collectors;

/** The input is wrong. Carries every problem found, and is shown without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Note> problems;

    public InputException(List<Note> problems) {
        super(problems.stream().map(Note::text).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Note problem) {
        this(List.of(problem));
    }

    public List<Note> problems() {
        return problems;
    }
}
