package org.castella.plugin.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The templates, which the build compiles, and the style sheets and scripts that go with them. */
public final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

    private Templates() {}

    /** Renders a template, which is named by its path under src/main/jte without the extension. */
    public static String render(String template, Object view) {
        StringOutput out = new StringOutput();
        ENGINE.render(template + ".jte", view, out);
        return out.toString();
    }

    /** A text file in this package's folder of the jar. */
    public static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
