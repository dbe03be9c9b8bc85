package org.castella.engine.rules.opening.beam;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.rules.opening.common.OpeningGeometry;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.castella.engine.rules.opening.posts.WebPost;
import org.castella.engine.rules.opening.tees.CutWeb;
import org.castella.engine.rules.opening.tees.Tees;

/**
 * A steel I-beam with web openings, and the resistances of its parts. It works out each kind of opening and post once,
 * however many are alike. It is not thread-safe.
 */
public final class PerforatedBeam {
    private record TeesKey(Opening kind, double height) {}

    private record OpeningKey(Opening kind, boolean small) {}

    private record PostKey(Opening before, Opening after, long pitch) {}

    /** Pitches that differ by less than this, in mm, are taken as equal. */
    private static final double SAME_PITCH = 1e-6;

    private final SolidBeam solid;
    private final List<Opening> openings;
    private final Map<TeesKey, Tees> tees = new HashMap<>();
    private final Map<OpeningKey, OpeningResistances> resistances = new HashMap<>();
    private final Map<PostKey, WebPost> posts = new HashMap<>();

    private PerforatedBeam(SolidBeam solid, List<Opening> openings) {
        this.solid = solid;
        this.openings = openings;
    }

    /** Empty for anything but a steel I-section. */
    public static Optional<PerforatedBeam> of(Member member, Settings settings) {
        return SolidBeam.of(member, settings).map(solid -> new PerforatedBeam(solid, member.openings()));
    }

    public SolidBeam solid() {
        return solid;
    }

    /** The tees beside the real opening's full height: for shear, axial force and the lever arm. */
    public Tees tees(Opening opening) {
        return tees(opening, opening.height());
    }

    /** The tees beside the equivalent opening of Table 6.1: for Vierendeel bending. */
    public Tees equivalentTees(Opening opening) {
        return tees(opening, EquivalentOpening.of(opening).height());
    }

    /** The web between two neighbours. */
    public WebPost post(Opening before, Opening after) {
        return posts.computeIfAbsent(
                new PostKey(kind(before), kind(after), Math.round((after.x() - before.x()) / SAME_PITCH)),
                key -> new WebPost(solid, before, after));
    }

    /** At one of the member's own openings. */
    public OpeningResistances resistances(Opening opening) {
        return resistances(opening, OpeningGeometry.isSmall(opening, solid.section(), openings));
    }

    /** At any opening, of which the caller knows whether it counts as small. */
    public OpeningResistances resistances(Opening opening, boolean small) {
        return resistances.computeIfAbsent(
                new OpeningKey(kind(opening), small),
                key -> OpeningResistances.of(
                        new CutWeb(solid, key.kind(), small, tees(opening), equivalentTees(opening))));
    }

    private Tees tees(Opening opening, double height) {
        return tees.computeIfAbsent(new TeesKey(kind(opening), height), key -> Tees.of(solid, opening, height));
    }

    /** The opening without its place and identity: equal for all that have the same resistances. */
    private static Opening kind(Opening opening) {
        return opening.at(0, opening.offset()).withId("");
    }
}
