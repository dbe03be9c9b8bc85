package org.castella.frames;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.api.Calculation;
import org.castella.api.Castella;
import org.castella.api.CastellaException;
import org.castella.api.CheckResult;
import org.castella.api.CheckedMember;
import org.castella.api.Message;
import org.castella.api.Verdict;

/**
 * What the product says of a frame, gathered by physical member.
 *
 * @param error why it gave no results; empty if it did
 * @param hangs whether any verdict is said to hang on an assumption
 */
record Outcome(Verdict verdict, Map<String, Finding> findings, boolean hangs, String error) {
    private static final String HANGS = "verdict-hangs-on";

    /**
     * The worst over a member's bars.
     *
     * @param doubts the codes of the notes that leave it incomplete or say that its verdict hangs on something
     */
    record Finding(Verdict verdict, double utilisation, String check, String entry, List<String> doubts) {
        static final Finding MISSING = new Finding(Verdict.INCOMPLETE, 0, "no result", "-", List.of("missing"));

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.3f %s @%s", utilisation, check, entry)
                    + (doubts.isEmpty() ? "" : " " + doubts);
        }
    }

    /** Writes the frame's files into the folder, and checks them in this process. */
    static Outcome of(SteelFrame frame, Source source, Typing typing, Path folder) {
        Path[] files = source.write(frame, typing, folder).toArray(Path[]::new);
        Calculation calculation;
        try {
            calculation = Castella.check(files);
        } catch (CastellaException refused) {
            return new Outcome(
                    Verdict.INCOMPLETE,
                    Map.of(),
                    false,
                    "refused: " + refused.errors().get(0));
        } catch (RuntimeException crash) {
            String place = Stream.of(crash.getStackTrace()).limit(2).toList().toString();
            return new Outcome(Verdict.INCOMPLETE, Map.of(), false, "crashed: " + crash + " " + place);
        }
        Map<String, Finding> findings = new HashMap<>();
        for (Member member : frame.members()) {
            Stream<String> names = Stream.concat(
                    Stream.of(frame.labels().member(member)),
                    member.bars().stream().map(bar -> source.bar(frame.labels(), bar.id())));
            findings.put(
                    member.name(),
                    worst(names.flatMap(name -> calculation.member(name).stream())
                            .toList()));
        }
        boolean hangs = Stream.concat(
                        calculation.messages().stream(),
                        calculation.members().stream().flatMap(member -> member.messages().stream()))
                .anyMatch(message -> message.code().equals(HANGS));
        return new Outcome(calculation.verdict(), findings, hangs, "");
    }

    Finding finding(Member member) {
        return findings.getOrDefault(member.name(), Finding.MISSING);
    }

    private static Finding worst(List<CheckedMember> entries) {
        List<String> doubts = entries.stream()
                .flatMap(entry -> entry.messages().stream())
                .filter(message ->
                        message.code().equals(HANGS) || message.severity().equals("incomplete"))
                .map(Message::code)
                .distinct()
                .toList();
        Verdict verdict = Stream.of(Verdict.FAIL, Verdict.INCOMPLETE)
                .filter(bad -> entries.stream().anyMatch(entry -> entry.verdict() == bad))
                .findFirst()
                .orElse(Verdict.PASS);
        return entries.stream()
                .max(Comparator.comparingDouble(Outcome::utilisation))
                .map(entry -> new Finding(
                        verdict,
                        utilisation(entry),
                        entry.governing().map(CheckResult::id).orElse("no check"),
                        entry.name(),
                        doubts))
                .orElse(Finding.MISSING);
    }

    private static double utilisation(CheckedMember entry) {
        return entry.governing().map(CheckResult::utilisation).orElse(0.0);
    }
}
