package org.castella.engine.mechanics.analysis;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.castella.engine.base.note.InputException;

/** Runs numbered tasks on every core. The results, or the first refusal, are those that one core would give. */
public final class ParallelTasks {
    private ParallelTasks() {}

    public static <T> List<T> map(int count, IntFunction<T> work) {
        NavigableMap<Integer, InputException> refusals = Collections.synchronizedNavigableMap(new TreeMap<>());
        List<T> results = IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    try {
                        return Optional.of(work.apply(i));
                    } catch (InputException refusal) {
                        refusals.put(i, refusal);
                        return Optional.<T>empty();
                    }
                })
                .flatMap(Optional::stream)
                .toList();
        if (!refusals.isEmpty()) {
            throw refusals.firstEntry().getValue();
        }
        return results;
    }
}
