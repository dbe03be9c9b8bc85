package org.castella.engine.assembly.matching;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Setbacks;

/** Where the physical beams of one member start and end, measured from its first node. */
final class SteelEnds {
    /** In depths: a longer gap between a beam and its node is no connection, but another piece of beam. */
    private static final double LONGEST_SETBACK = 2;

    private double from = Double.POSITIVE_INFINITY;
    private double to = Double.NEGATIVE_INFINITY;

    /** The ends of one beam, in either order. */
    void add(double one, double other) {
        from = Math.min(from, Math.min(one, other));
        to = Math.max(to, Math.max(one, other));
    }

    Setbacks setbacks(double length, double depth) {
        return new Setbacks(setback(from, depth), setback(length - to, depth));
    }

    static Optional<Note> note(Setbacks setbacks, double length) {
        return setbacks.equals(Setbacks.NONE)
                ? Optional.empty()
                : Optional.of(MatchNote.BEAM_SET_BACK.note("Its web runs from " + Numbers.text(setbacks.start())
                        + " to " + Unit.MM.text(length - setbacks.end()) + " of the " + Unit.MM.text(length)
                        + " between its nodes; the end posts are checked at their real widths."));
    }

    /** The narrow end posts that are too far from their node for a set-back, and so count as solid web. */
    List<Note> farPosts(List<Opening> openings, double length, double depth) {
        double first = openings.stream()
                .mapToDouble(opening -> opening.start() - from)
                .min()
                .orElse(depth);
        double last = openings.stream()
                .mapToDouble(opening -> to - opening.end())
                .min()
                .orElse(depth);
        return Stream.concat(
                        farPost("first", from, first, depth).stream(),
                        farPost("last", length - to, last, depth).stream())
                .toList();
    }

    private static Optional<Note> farPost(String which, double gap, double post, double depth) {
        return gap > LONGEST_SETBACK * depth && post < depth
                ? Optional.of(MatchNote.END_POST_NARROWER.note("Its " + which + " end post is " + Unit.MM.text(post)
                        + " wide and ends " + Unit.MM.text(gap) + " from the node; solid web is assumed in between."))
                : Optional.empty();
    }

    private static double setback(double gap, double depth) {
        return gap < 1 || gap > LONGEST_SETBACK * depth ? 0 : Math.rint(10 * gap) / 10;
    }
}
