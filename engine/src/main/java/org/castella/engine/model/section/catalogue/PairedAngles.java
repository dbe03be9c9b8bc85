package org.castella.engine.model.section.catalogue;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.Section;

/** Names of two angles back to back: {@code 2L100x10}, {@code 2L4X4X1/4X3/8}, {@code 2L6X4X1/2LLBB}, {@code 2 CAE 60x6}, {@code DCED 60x6}. */
final class PairedAngles {
    private static final Pattern PAIR = Pattern.compile(
            "(?i)\\s*(?:2 ?(?:" + SpeltSections.ANGLE.pattern() + ")|DCED) ?(\\d[\\d x×*/.,-]{2,30}?) ?([LS]LBB)?\\s*");
    private static final Pattern WITH_GAP = Pattern.compile("(?i)([^x]+x[^x]+x[^x]+)x[^x]+");

    private PairedAngles() {}

    /** A gap in the name is left out, which is on the safe side. Unless it says otherwise, the short legs are together. */
    static Optional<Section> find(String name) {
        Matcher pair = PAIR.matcher(name);
        if (!pair.matches()) {
            return Optional.empty();
        }
        Matcher gap = WITH_GAP.matcher(pair.group(1));
        if (!(Sections.find("L" + (gap.matches() ? gap.group(1) : pair.group(1)))
                        .orElse(null)
                instanceof Angle one)) {
            return Optional.empty();
        }
        boolean equal = one.h() == one.b();
        String legs = equal || pair.group(2) == null ? "" : " " + pair.group(2).toUpperCase(Locale.ROOT);
        boolean turned = !equal && legs.equals(" LLBB") != (one.h() > one.b());
        return Optional.of(new DoubleAngle(
                "2" + one.name() + legs, turned ? one.legsExchanged() : one, 0, !equal && legs.isEmpty()));
    }
}
