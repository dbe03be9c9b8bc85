package org.castella.engine.assembly.runs.holds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.RunSettings;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.member.Seat;
import org.castella.engine.model.structure.Fixity;
import org.jspecify.annotations.Nullable;

/** Lays the restraints that the user typed over those that were found in the structure. */
public final class TypedHolds {
    /** The source of a hold that the user typed. */
    public static final String AS_GIVEN = "as given";

    private TypedHolds() {}

    /** One node of a line, as a run has it. */
    public static Run.Node node(ConnectedStructure connected, BarLine line, int node, Hold found, Seat seat) {
        String name = line.name(node);
        boolean still = connected.connections().standsStill(name);
        boolean dropped = connected.settings().get(RunSettings.HOLDS) == RunSettings.Holds.TYPED
                && !line.isEnd(node)
                && !connected.isSupported(name);
        Hold hold = dropped
                ? new Hold(found.x(), found.inPlane(), Hold.Level.NONE, 0, found.inPlane() ? found.source() : "")
                : found;
        Restraints.End typed = typedEnd(line, node);
        if (typed == Restraints.End.FREE) {
            hold = new Hold(hold.x(), false, Hold.Level.NONE, 0, "");
        } else if (typed != null && !hold.isFull()) {
            // Our own analysis knows whether an end can move in the web's plane; an export may lack what holds it.
            hold = new Hold(
                    hold.x(),
                    hold.inPlane() || (connected.imported() && line.isEnd(node)),
                    Hold.Level.CENTRE,
                    Fixity.RIGID,
                    AS_GIVEN);
        } else if (!hold.isFork() && isTyped(line, node, true) && isTyped(line, node, false)) {
            hold = new Hold(hold.x(), hold.inPlane(), Hold.Level.CENTRE, Fixity.RIGID, AS_GIVEN);
        }
        Restraints.End end =
                !hold.isFull() ? Restraints.End.FREE : typed == Restraints.End.FIXED ? typed : Restraints.End.HELD;
        return new Run.Node(name, hold, end, seat, line.isHinge(node), still);
    }

    /** The less restraining of what the members that end at a node say of it. */
    private static Restraints.@Nullable End typedEnd(BarLine line, int node) {
        List<Restraints.End> said = new ArrayList<>();
        if (node == 0 || line.isBetweenMembers(node)) {
            BarLine.Link link = line.leg(node).link();
            Optional.ofNullable(link.entry().typedEnd(!link.reversed())).ifPresent(said::add);
        }
        if (node == line.last() || line.isBetweenMembers(node)) {
            BarLine.Link link = line.leg(node - 1).link();
            Optional.ofNullable(link.entry().typedEnd(link.reversed())).ifPresent(said::add);
        }
        return said.isEmpty() ? null : said.contains(Restraints.End.HELD) ? Restraints.End.HELD : said.get(0);
    }

    /** Whether a restraint is typed for one of the line's flanges at a node. */
    static boolean isTyped(BarLine line, int node, boolean top) {
        return line.legsAt(node).stream().anyMatch(leg -> {
            Restraints given = leg.member().restraints();
            Restraints.Flange flange = top != leg.link().turned() ? given.top() : given.bottom();
            double before = line.legs().stream()
                    .filter(other -> other.member().name().equals(leg.member().name()))
                    .findFirst()
                    .orElseThrow()
                    .from();
            double x = leg.link().reversed() ? leg.member().length() - (line.x(node) - before) : line.x(node) - before;
            return flange.continuous() || flange.at().stream().anyMatch(at -> Math.abs(at - x) < Restraints.SAME_PLACE);
        });
    }
}
