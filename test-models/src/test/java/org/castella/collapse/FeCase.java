package org.castella.collapse;

import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.tasks.verify.Verification;
import org.castella.engine.tasks.verify.mesh.MeshDensity;

/** A member of the finite-element studies, under the one loading of which its results are multiples. */
public record FeCase(String name, String description, Member member, Loading loading, Verification.Options options) {
    static final Verification.Options USUAL = new Verification.Options(MeshDensity.NORMAL, false, false);
    static final Verification.Options LINEAR = new Verification.Options(MeshDensity.NORMAL, true, false);

    /** Simply supported, with 1 kN/m on a top flange that is held sideways: a load factor is then a load in kN/m. */
    static FeCase beam(
            String name, String description, double span, ISection section, double fy, List<Opening> openings) {
        Member member = Member.of(name, span, section, Steel.withYield(fy))
                .withOpenings(openings)
                .withRestraints(Restraints.TOP_CONTINUOUS);
        return new FeCase(name, description, member, SimpleBeam.uniform("ULS", LimitState.ULS, span, 1), USUAL);
    }

    /** Copies of an opening in a row that is centred on the span. */
    static List<Opening> row(Opening opening, double span, int count, double pitch) {
        return IntStream.range(0, count)
                .mapToObj(i -> opening.at(span / 2 + (i - (count - 1) / 2.0) * pitch, opening.offset()))
                .toList();
    }

    public FeCase with(Verification.Options other) {
        return new FeCase(name, description, member, loading, other);
    }

    public FeCase with(Member other) {
        return new FeCase(name, description, other, loading, options);
    }

    FeCase with(Loading other) {
        return new FeCase(name, description, member, other, options);
    }
}
