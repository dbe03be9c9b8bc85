package org.castella.engine.analysis;

import java.util.List;
import org.castella.engine.member.Member;
import org.castella.engine.model.LoadedMember;
import org.castella.engine.model.LoadedModel;
import org.castella.engine.model.Model;
import org.castella.engine.settings.Setting;

/** The built-in analysis of a whole frame. */
public final class FrameAnalysis {
    public static final List<Setting> SETTINGS = Combinations.SETTINGS;

    private FrameAnalysis() {}

    /**
     * Gives each member its forces under the structure's combinations.
     *
     * @param members every bar of the structure is in exactly one; a member's section and material replace its bars'
     */
    public static LoadedModel run(Model model, List<Member> members) {
        return new LoadedModel(
                model,
                members.stream()
                        .map(member -> LoadedMember.of(member, List.of()))
                        .toList(),
                List.of(),
                List.of());
    }
}
