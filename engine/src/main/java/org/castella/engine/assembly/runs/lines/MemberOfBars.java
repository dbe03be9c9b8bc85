package org.castella.engine.assembly.runs.lines;

import org.castella.engine.assembly.members.BarChain;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.RestraintLayout;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.jspecify.annotations.Nullable;

/**
 * A member made of bars, with its forces.
 *
 * @param typed its restraints as the user gave them, if at all
 */
public record MemberOfBars(
        LoadedMember loaded, BarChain chain, @Nullable RestraintLayout typed) {
    public Member member() {
        return loaded.member();
    }

    public String node(boolean atStart) {
        return atStart ? chain.startNode() : chain.endNode();
    }

    public BarSpan span(boolean atStart) {
        return member().bars().get(atStart ? 0 : member().bars().size() - 1);
    }

    /** Null where the user leaves it to the structure. */
    public Restraints.@Nullable End typedEnd(boolean atStart) {
        return typed == null ? null : atStart ? typed.start() : typed.end();
    }
}
