package org.castella.engine.model.input;

import java.util.List;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;

/** A member with its design forces, and what a frame analysis of our own found out about it. */
public record LoadedMember(Member member, List<Loading> loadings, List<FrameEffect> effects) {
    public LoadedMember {
        loadings = List.copyOf(loadings);
        effects = List.copyOf(effects);
    }

    public static LoadedMember of(Member member, List<Loading> loadings) {
        return new LoadedMember(member, loadings, List.of());
    }
}
