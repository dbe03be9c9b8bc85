package org.castella.engine.rules.steel.stability;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.stability.bending.CriticalSection;
import org.castella.engine.rules.steel.stability.bending.LateralMode;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;
import org.castella.engine.rules.steel.stability.compression.StrutMode;
import org.jspecify.annotations.Nullable;

/**
 * What the buckling checks need to know of one combination. Scaling it changes only the size of its forces, and not its
 * classes, critical loads or reductions, so a load factor is found without solving again.
 *
 * @param compression the greatest, not negative; zero when there is none
 * @param minorMoment the greatest M_z, not negative
 * @param asStrut null where the member has neither compression nor M_z under any combination
 * @param swayForce N_cr,y from the frame, where that decides
 * @param lateral null where the member cannot buckle sideways in bending
 */
record BucklingCase(
        Loading loading,
        List<SpanLoad> loads,
        double compression,
        double minorMoment,
        CriticalSection critical,
        @Nullable StrutBuckling asStrut,
        OptionalDouble swayForce,
        @Nullable LateralMode lateral) {
    ForceDiagram diagram() {
        return loading.diagram();
    }

    Moduli moduli() {
        return critical.moduli();
    }

    Term axialForce(double factor) {
        return Term.given("N_Ed", factor * compression, Unit.KN, "the greatest compression");
    }

    StrutMode aboutY() {
        return strut().aboutY(moduli().area(), swayForce);
    }

    StrutMode aboutZ() {
        return strut().aboutZ(moduli().area());
    }

    StrutMode twisting() {
        return strut().twisting(moduli().area());
    }

    Stream<StrutMode> strutModes() {
        return Stream.of(aboutY(), aboutZ(), twisting());
    }

    StrutBuckling strut() {
        return Objects.requireNonNull(asStrut);
    }
}
