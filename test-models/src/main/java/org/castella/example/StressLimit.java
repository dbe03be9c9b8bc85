package org.castella.example;

import java.util.Comparator;
import java.util.Optional;
import org.castella.api.spi.ExtraCheck;

/** An office's own rule: no bending stress above 300 MPa in the gross section. */
public final class StressLimit implements ExtraCheck {
    private static final double LIMIT = 300;

    @Override
    public String id() {
        return "office.stress";
    }

    @Override
    public String title() {
        return "Bending stress";
    }

    @Override
    public String source() {
        return "Office manual";
    }

    @Override
    public Optional<Outcome> check(Beam member) {
        return member.stations().stream()
                .map(x -> new Outcome(x, Math.abs(member.forcesAt(x).my()) / member.elasticModulusY(), LIMIT, "MPa"))
                .max(Comparator.comparingDouble(Outcome::demand));
    }
}
