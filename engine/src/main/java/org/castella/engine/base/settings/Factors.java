package org.castella.engine.base.settings;

import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/** The nationally determined factors that the steel rules share. */
public record Factors(Term gammaM0, Term gammaM1, Term gammaM2, Term eta) {
    public static final Setting.Quantity GAMMA_M0 = new Setting.Quantity(
            "gammaM0", "Partial factor on the resistance of cross-sections", 1.0, 1.0, 2.0, Unit.NONE);
    public static final Setting.Quantity GAMMA_M1 =
            new Setting.Quantity("gammaM1", "Partial factor on buckling resistance", 1.0, 1.0, 2.0, Unit.NONE);
    public static final Setting.Quantity GAMMA_M2 =
            new Setting.Quantity("gammaM2", "Partial factor on welds and fracture", 1.25, 1.0, 2.0, Unit.NONE);
    public static final Setting.Quantity ETA = new Setting.Quantity(
            "eta", "Factor η on the shear strength of webs, EN 1993-1-5, 5.1", 1.2, 1.0, 1.2, Unit.NONE);
    public static final List<Setting> SETTINGS = List.of(GAMMA_M0, GAMMA_M1, GAMMA_M2, ETA);

    public static Factors of(Settings settings) {
        return new Factors(
                Term.given("gamma_M0", settings.get(GAMMA_M0), Unit.NONE),
                Term.given("gamma_M1", settings.get(GAMMA_M1), Unit.NONE),
                Term.given("gamma_M2", settings.get(GAMMA_M2), Unit.NONE),
                Term.given("eta", settings.get(ETA), Unit.NONE));
    }
}
