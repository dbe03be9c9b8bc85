package org.castella.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.castella.engine.base.trace.Numbers;
import org.castella.manual.Markdown;
import org.castella.testing.Classes;

/** The manual's validation page, from the studies that are also the tests. */
public final class ValidationPage {
    private ValidationPage() {}

    public static String text(Path images) throws Exception {
        List<Study> studies = new ArrayList<>(Classes.instances("org.castella.validation", Study.class));
        studies.sort(Comparator.comparing(Study::title));
        List<List<String>> contents = new ArrayList<>();
        StringBuilder sections = new StringBuilder();
        for (Study study : studies) {
            List<Study.Row> rows = study.rows();
            long missed = rows.stream().filter(ValidationPage::isMissed).count();
            contents.add(List.of(
                    "[" + study.title() + "](#" + anchor(study.title()) + ")",
                    Integer.toString(rows.size()),
                    missed == 0 ? "" : Long.toString(missed)));
            sections.append("\n## ")
                    .append(study.title())
                    .append('\n')
                    .append(study.method().strip())
                    .append("\n\n")
                    .append(Markdown.table(
                            List.of("Figure", "Reference", "Castella", "Target", "Met"),
                            rows.stream()
                                    .map(row -> List.of(
                                            row.what(),
                                            row.reference(),
                                            Numbers.text(row.ours()),
                                            row.target(),
                                            isMissed(row) ? ("**no** " + row.shortfall()).strip() : "yes"))));
            String appendix = study.appendix(images).strip();
            sections.append(appendix.isEmpty() ? "" : "\n" + appendix + "\n");
        }
        return Markdown.GENERATED
                + "# Validation\n\nCastella's figures beside answers from elsewhere. The tests hold the same rows. A target that is missed is marked, with its cause.\n\n"
                + Markdown.table(List.of("Study", "Figures", "Missed"), contents.stream()) + sections;
    }

    private static boolean isMissed(Study.Row row) {
        return !row.shortfall().isEmpty() || !(row.ours() >= row.least() && row.ours() <= row.most());
    }

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}
