package org.castella.frames;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.castella.api.Verdict;
import org.castella.frames.Outcome.Finding;

/** Whether sensibly designed frames get, with no typing, the results that they get when typed in full. */
final class DesignedStudy {
    private static final double TOLERANCE = 0.05;
    /** The 5 % is never of less than this. */
    private static final double IDLE = 0.1;

    private static final int WORST = 25;

    record Pair(int seed, Source source, Member member, Finding untyped, Finding typed) {
        boolean clear() {
            return untyped.verdict() != Verdict.INCOMPLETE && untyped.doubts().isEmpty();
        }

        double miss() {
            return (untyped.utilisation() - typed.utilisation()) / Math.max(typed.utilisation(), IDLE);
        }

        boolean good() {
            return clear() && typed.verdict() != Verdict.INCOMPLETE && Math.abs(miss()) <= TOLERANCE;
        }

        boolean wellUsed() {
            return typed.utilisation() >= 0.5 && typed.utilisation() <= 0.95;
        }

        /** Such as "portal-hall tables rafter". */
        String sort() {
            return Kind.label(Kind.of(seed)) + " " + Kind.label(source) + " " + member.word();
        }

        @Override
        public String toString() {
            return "%s %d %s %s: untyped %s, typed %s"
                    .formatted(Kind.label(Kind.of(seed)), seed, Kind.label(source), member.name(), untyped, typed);
        }
    }

    private final List<Pair> pairs = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    void add(int seed, Path folder) {
        SteelFrame frame = Designer.sensible(seed, folder.resolve("design"));
        for (Source source : Source.values()) {
            Outcome untyped = Outcome.of(frame, source, Typing.LEAST, folder.resolve(Kind.label(source) + "-untyped"));
            Outcome typed = Outcome.of(frame, source, Typing.FULL, folder.resolve(Kind.label(source) + "-typed"));
            if (!(untyped.error() + typed.error()).isEmpty()) {
                errors.add(seed + " " + Kind.label(source) + ": " + untyped.error() + " | " + typed.error());
            }
            for (Member member : frame.members()) {
                pairs.add(new Pair(seed, source, member, untyped.finding(member), typed.finding(member)));
            }
        }
    }

    List<Pair> misses() {
        return pairs.stream().filter(pair -> !pair.good()).toList();
    }

    void print(PrintStream out) {
        errors.forEach(out::println);
        out.println("Good: a verdict that hangs on nothing, within 5 per cent of the typed result.");
        out.println("Used: at 0.5 to 0.95 when typed. Split: drawn as several bars. Bare: with nothing stated.");
        out.printf(
                "%-27s %7s %6s %6s %6s %6s %6s %10s %10s %10s%n",
                "", "members", "good", "doubt", "low", "high", "used", "good/used", "good/split", "good/bare");
        for (Source source : Source.values()) {
            for (Kind kind : Kind.values()) {
                row(
                        out,
                        Kind.label(source) + " " + Kind.label(kind),
                        pair -> pair.source() == source && Kind.of(pair.seed()) == kind);
            }
            row(out, Kind.label(source) + ", all", pair -> pair.source() == source);
        }
        row(out, "all", pair -> true);
        Map<String, List<Pair>> sorts = new TreeMap<>();
        misses().forEach(pair ->
                sorts.computeIfAbsent(pair.sort(), sort -> new ArrayList<>()).add(pair));
        out.println("\nThe sorts of member with the most misses: how many, and the worst");
        sorts.values().stream()
                .sorted(Comparator.comparingInt(some -> -some.size()))
                .limit(WORST)
                .forEach(some -> out.printf(
                        "%4d  %s%n",
                        some.size(),
                        some.stream()
                                .max(Comparator.comparingDouble(pair -> Math.abs(pair.miss())))
                                .orElseThrow()));
        out.println("\nThe lowest against the typed result, with no warning");
        misses().stream()
                .filter(pair -> pair.clear() && pair.miss() < -TOLERANCE)
                .sorted(Comparator.comparingDouble(Pair::miss))
                .limit(WORST / 2)
                .forEach(out::println);
    }

    private void row(PrintStream out, String title, Predicate<Pair> chosen) {
        out.printf(
                "%-27s %7d %6s %6s %6s %6s %6s %10s %10s %10s%n",
                title,
                pairs.stream().filter(chosen).count(),
                share(chosen, Pair::good),
                share(chosen, pair -> !pair.clear()),
                share(chosen, pair -> pair.clear() && pair.miss() < -TOLERANCE),
                share(chosen, pair -> pair.clear() && pair.miss() > TOLERANCE),
                share(chosen, Pair::wellUsed),
                share(chosen.and(Pair::wellUsed), Pair::good),
                share(chosen.and(pair -> pair.member().bars().size() > 1), Pair::good),
                share(chosen.and(pair -> pair.member().stated().isEmpty()), Pair::good));
    }

    private String share(Predicate<Pair> among, Predicate<Pair> counted) {
        long all = pairs.stream().filter(among).count();
        long some = pairs.stream().filter(among.and(counted)).count();
        return all == 0 ? "-" : String.format(Locale.ROOT, "%.1f", 100.0 * some / all);
    }
}
