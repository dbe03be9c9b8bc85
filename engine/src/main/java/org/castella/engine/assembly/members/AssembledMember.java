package org.castella.engine.assembly.members;

import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.member.Member;
import org.jspecify.annotations.Nullable;

/**
 * A member, with the description and the bars of which it was made.
 *
 * @param chain null for a free-standing beam
 */
public record AssembledMember(
        Member member,
        MemberDescription description,
        @Nullable BarChain chain) {}
