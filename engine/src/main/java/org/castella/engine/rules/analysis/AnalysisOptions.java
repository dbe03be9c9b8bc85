package org.castella.engine.rules.analysis;

import java.util.List;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;

/** How the user wants the frame analysed. */
public record AnalysisOptions(Order order, Imperfections imperfections, boolean shearDeformation) {
    /** The order of the analysis, EN 1993-1-1, 5.2. */
    public enum Order {
        AUTO,
        FIRST_ORDER,
        SECOND_ORDER,
        AMPLIFIED
    }

    /** The imperfections of ULS combinations, EN 1993-1-1, 5.3.2. */
    public enum Imperfections {
        SWAY,
        SWAY_AND_BOW,
        MODE,
        NONE
    }

    public static final Setting.Choice<Order> ORDER = new Setting.Choice<>(
            "analysis",
            "Order of the built-in analysis; auto is second order where α_cr is below 10, and first-order seeks no α_cr",
            Order.AUTO);
    public static final Setting.Choice<Imperfections> IMPERFECTIONS = new Setting.Choice<>(
            "imperfections", "Imperfections of the frame in ULS combinations, EN 1993-1-1, 5.3.2", Imperfections.SWAY);

    static final List<Setting> SETTINGS = List.of(ORDER, IMPERFECTIONS, Frame.SHEAR);

    /** EN 1993-1-1, 5.2.1(3): from this α_cr up, first order suffices. */
    static final double STIFF = 10;
    /** EN 1993-1-1, 5.2.2(5)B: the least α_cr for amplified sway. */
    static final double LEAST_FOR_AMPLIFYING = 3;

    static AnalysisOptions of(Settings settings) {
        AnalysisOptions options =
                new AnalysisOptions(settings.get(ORDER), settings.get(IMPERFECTIONS), settings.get(Frame.SHEAR));
        if (options.curved() && (options.order == Order.FIRST_ORDER || options.order == Order.AMPLIFIED)) {
            throw new InputException(
                    AnalysisNote.SETTINGS_CONFLICT.note("The setting imperfections: " + settings.text(IMPERFECTIONS)
                            + " needs a second-order analysis, but analysis is " + settings.text(ORDER) + "."));
        }
        return options;
    }

    /** Whether α_cr is sought, by eigenvalue or by the sway formula. */
    boolean needsStability(Combination combination) {
        return combination.limitState() == LimitState.ULS || seeksBuckling(combination);
    }

    boolean seeksBuckling(Combination combination) {
        return order == Order.SECOND_ORDER
                || (order != Order.FIRST_ORDER && combination.limitState() == LimitState.ULS);
    }

    /** Whether the imperfections bend the members, which only a second-order analysis follows. */
    boolean curved() {
        return imperfections == Imperfections.SWAY_AND_BOW || imperfections == Imperfections.MODE;
    }
}
