package org.castella.mappers.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param index on the sheet, from 0; negative for a column that the table lacks, whose cells are all empty
 * @param label as written
 * @param key the label without its brackets, see {@link #keyOf}
 * @param unit what its last round or square brackets hold, or the cell below it in a row of units
 */
public record TableColumn(int index, String label, String key, String unit) {
    public static final TableColumn ABSENT = new TableColumn(-1, "", "", "");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

    static TableColumn of(int index, String written) {
        String label = written.replace('（', '(').replace('）', ')');
        if (label.indexOf('(') < 0 && label.indexOf('[') < 0) {
            return new TableColumn(index, label, keyOf(label), "");
        }
        String unit = BRACKETS.matcher(label)
                .results()
                .reduce((first, last) -> last)
                .map(found -> found.group(1).strip())
                .orElse("");
        return new TableColumn(index, label, keyOf(BRACKETS.matcher(label).replaceAll("")), unit);
    }

    /** Letters and digits only, in lower case and without accents: "Węzeł 1" is {@code wezel1}. */
    public static String keyOf(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = Character.toLowerCase(plain.charAt(i));
            if (Character.isLetterOrDigit(c)) {
                key.append(c == 'ł' ? 'l' : c == 'ı' ? 'i' : c);
            }
        }
        return key.toString();
    }

    public boolean present() {
        return index >= 0;
    }
}
