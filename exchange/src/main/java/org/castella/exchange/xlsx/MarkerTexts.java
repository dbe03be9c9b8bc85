package org.castella.exchange.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.castella.exchange.xlsx.parts.PackageParts;
import org.castella.exchange.xlsx.parts.XmlScanner;

/**
 * Reads the texts by which we recognise the sheets and columns that an earlier check added. Of the workbook's shared
 * strings, it holds only those.
 */
final class MarkerTexts {
    private final Map<String, String> shared = new HashMap<>();

    MarkerTexts(PackageParts parts, String workbook, Predicate<String> wanted) throws IOException {
        for (PackageParts.Link link : parts.links(workbook)) {
            if (link.is("sharedStrings") && parts.has(link.target())) {
                try (InputStream in = parts.open(link.target())) {
                    XmlScanner tags = new XmlScanner(in);
                    for (int index = 0; tags.next(); ) {
                        if (tags.starts("si")) {
                            String text = tags.content().strip();
                            if (wanted.test(text)) {
                                shared.put(Integer.toString(index), text);
                            }
                            index++;
                        }
                    }
                }
            }
        }
    }

    /**
     * Reads the text of the cell at the scanner, and moves to the cell's end. A text that is no marker may come back
     * empty.
     */
    String of(XmlScanner cell) throws IOException {
        boolean isShared = cell.attribute("t").equals("s");
        String content = cell.content().strip();
        return isShared ? shared.getOrDefault(content, "") : content;
    }

    String first(InputStream sheet) throws IOException {
        XmlScanner tags = new XmlScanner(sheet);
        while (tags.next()) {
            if (tags.starts("c")) {
                return of(tags);
            }
        }
        return "";
    }
}
