package org.castella.engine.rules.check;

import java.lang.ref.WeakReference;
import java.util.function.Function;
import org.castella.engine.model.input.LoadedModel;
import org.jspecify.annotations.Nullable;

/** Keeps what a rule has found out about a whole model, so that it is found once, and not again for every member. */
public final class PerModel<T> {
    private final Function<LoadedModel, T> find;
    private WeakReference<@Nullable LoadedModel> last = new WeakReference<>(null);
    private @Nullable T found;

    /** What the function returns must not refer to the model, or the model would stay in memory. */
    public PerModel(Function<LoadedModel, T> find) {
        this.find = find;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two models by value would cost more than it saves.
    public synchronized T of(LoadedModel model) {
        if (found == null || last.get() != model) {
            found = find.apply(model);
            last = new WeakReference<>(model);
        }
        return found;
    }
}
