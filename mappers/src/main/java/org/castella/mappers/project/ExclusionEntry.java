package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.castella.engine.model.input.Exclusions;
import org.castella.engine.model.input.Exclusions.By;
import org.castella.engine.model.input.Exclusions.Rule;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads which members have no say in the verdict. */
final class ExclusionEntry {
    static final ValueShape.Form FORM = ValueShape.Form.of(
            "the exclusions",
            key("members", list(TEXT), "Members, bars or GlobalIds, as a list or as in `5 6 40to58`"),
            key("sections", list(TEXT), "Every member of these sections, by the export's name or by Castella's"),
            key(
                    "materials",
                    list(TEXT),
                    "Every member of these materials; `concrete`, `timber` and `masonry` stand for all of their kind"));

    private ExclusionEntry() {}

    static Exclusions read(ProjectEntry entry) {
        List<Rule> rules = new ArrayList<>();
        entry.as(FORM)
                .get("members")
                .items()
                .forEach(item -> rules.add(new Rule(By.MEMBER, item.text(), item.words(), item.place())));
        entry.get("sections").items().forEach(item -> rules.add(named(By.SECTION, item)));
        entry.get("materials").items().forEach(item -> rules.add(named(By.MATERIAL, item)));
        rules.removeIf(rule -> rule.text().isEmpty());
        return new Exclusions(rules, Map.of());
    }

    private static Rule named(By by, ProjectEntry item) {
        return new Rule(by, item.text(), List.of(), item.place());
    }
}
