package org.castella.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.castella.testing.Outside;
import org.castella.validation.ValidationPage;

/** Rewrites the manual's generated pages. With the argument "reference" it leaves out the slow validation page. */
public final class Manual {
    private Manual() {}

    public static void main(String[] args) throws Exception {
        Path images = Files.createDirectories(Outside.root().resolve("docs/images"));
        for (Map.Entry<String, String> file : Reference.files().entrySet()) {
            Files.writeString(Outside.root().resolve(file.getKey()), file.getValue());
        }
        if (args.length == 0) {
            Files.writeString(Outside.root().resolve("docs/validation.md"), ValidationPage.text(images));
        }
    }
}
