package org.castella.engine.rules.check;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.ProjectLines;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Labels;

/** Says which of a member's names has no rules, with the line to type. */
final class NoRules {
    private NoRules() {}

    static Note of(Member member) {
        Material material = member.material();
        if (material.isNotSteel()) {
            String name = material.nameOrKind();
            return CheckNote.NO_RULES.note(unknown("material", name) + " To leave it out of the verdict, add "
                    + ProjectLines.exclusion("materials", List.of(name)) + ".");
        }
        List<String> sentences = new ArrayList<>();
        if (member.section() instanceof OtherSection section) {
            String name = Labels.shared(section.name());
            sentences.add(
                    NameNote.SECTION_ALIAS.isAmong(member.notes())
                            ? "Its depth follows neither from its alias, which has no h, nor from a row of openings."
                            : unknown("section", name)
                                    + advice(name, ProjectLines.sectionAlias(name, "IPE 400"), "sections"));
        }
        if (material instanceof OtherMaterial other) {
            // No carbon steel can stand for a stainless one.
            sentences.add(unknown("material", other.name())
                    + (other.family() == OtherMaterial.Family.STAINLESS
                            ? ""
                            : advice(
                                    other.name(),
                                    ProjectLines.materialAlias(
                                            other.name(), other.isAluminium() ? "{aluminium: 6060 T5}" : "S235"),
                                    "materials")));
        }
        return CheckNote.NO_RULES.note(String.join(" ", sentences));
    }

    private static String unknown(String what, String name) {
        return name.isEmpty()
                ? "The inputs do not give its " + what + "."
                : "Castella has no rules for the " + what + " \"" + name + "\".";
    }

    private static String advice(String name, String alias, String key) {
        return name.isEmpty()
                ? ""
                : " Say what it stands for, as in " + alias + ", or leave it out with "
                        + ProjectLines.exclusion(key, List.of(name)) + ".";
    }
}
