package org.castella.api;

import java.util.List;
import java.util.function.Supplier;
import org.castella.engine.base.note.InputException;

/** The input is wrong, or an output cannot be written. */
public final class CastellaException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient List<Message> errors;

    private CastellaException(InputException cause) {
        super(cause.getMessage(), cause);
        this.errors = Message.of(cause.problems());
    }

    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new CastellaException(e);
        }
    }

    /** Returns every error that was found. */
    public List<Message> errors() {
        return errors;
    }
}
