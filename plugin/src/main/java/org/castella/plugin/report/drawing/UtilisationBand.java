package org.castella.plugin.report.drawing;

import java.util.Locale;
import org.castella.engine.result.Check;

/** The ranges of utilisation that share a colour. None is green: that is kept for a verdict. */
public enum UtilisationBand {
    LOW("up to 0.50"),
    MIDDLE("up to 0.85"),
    HIGH("up to 1.00"),
    OVER("over 1.00"),
    NONE("no say in the verdict");

    private final String meaning;

    UtilisationBand(String meaning) {
        this.meaning = meaning;
    }

    public static UtilisationBand of(double utilisation) {
        if (Double.isNaN(utilisation)) {
            return NONE;
        }
        return utilisation > 1 ? OVER : utilisation > 0.85 ? HIGH : utilisation > 0.5 ? MIDDLE : LOW;
    }

    public static UtilisationBand of(Check check) {
        return check.decides() ? of(check.utilisation()) : NONE;
    }

    public String meaning() {
        return meaning;
    }

    /** Its class in the style sheet. */
    public String style() {
        return "u-" + name().toLowerCase(Locale.ROOT);
    }
}
