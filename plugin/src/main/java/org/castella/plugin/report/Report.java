package org.castella.plugin.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.castella.engine.result.Results;
import org.castella.plugin.report.drawing.Markup;

/** Writes report.html. Every member's calculation is in it; in a large model most are packed until they are asked for. */
public final class Report {
    /** So many members are laid out when the file opens. The worst of each run comes before any other. */
    private static final int LAID_OUT = 40;
    /** So many members are compressed together, since neighbours share most of their text. */
    private static final int PACK = 20;

    private Report() {}

    /** Members' sections, zipped and in Base64, with their anchors. */
    public record Pack(String anchors, String data) {}

    /** The whole document. The script's hash lets the browser refuse to run any other. */
    public record Document(
            ReportView view, List<Markup> sections, List<Pack> packs, String style, String script, String scriptHash) {}

    /** Does not close the stream. */
    public static void write(Results results, OutputStream out) throws IOException {
        ReportView view = ReportView.of(results);
        Set<String> first = view.members().stream()
                .sorted(Comparator.comparing(member -> !member.leads()))
                .limit(LAID_OUT)
                .map(MemberView::anchor)
                .collect(Collectors.toSet());
        List<Markup> sections = view.members().parallelStream()
                .filter(member -> first.contains(member.anchor()))
                .map(member -> new Markup(section(member)))
                .toList();
        List<MemberView> rest = view.members().stream()
                .filter(member -> !first.contains(member.anchor()))
                .toList();
        List<Pack> packs = IntStream.range(0, (rest.size() + PACK - 1) / PACK)
                .parallel()
                .mapToObj(i -> pack(rest.subList(i * PACK, Math.min(rest.size(), (i + 1) * PACK))))
                .toList();
        // A browser hashes the script after it has made the line ends alike.
        String script = Templates.resource("report.js").replace("\r\n", "\n");
        out.write(Templates.render(
                        "report/report",
                        new Document(view, sections, packs, Templates.resource("report.css"), script, hash(script)))
                .getBytes(StandardCharsets.UTF_8));
    }

    /** One member's drawings and calculation, as HTML. */
    public static String section(MemberView member) {
        return Templates.render("report/member", member);
    }

    private static Pack pack(List<MemberView> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            for (MemberView member : members) {
                zip.write(section(member).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Pack(
                members.stream().map(MemberView::anchor).collect(Collectors.joining(" ")),
                Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
