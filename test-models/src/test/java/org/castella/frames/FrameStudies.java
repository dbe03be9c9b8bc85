package org.castella.frames;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The long studies on generated frames, and the files of any one of them. */
public final class FrameStudies {
    private static final String USAGE = """
            test-models/run frames.FrameStudies properties SEEDS [ONLY...]
            test-models/run frames.FrameStudies designed SEEDS [ONLY...]
            test-models/run frames.FrameStudies write SEED CHANGE|buckling|designed FOLDER
            SEEDS is a count from 0, or a range such as 40-49. ONLY names kinds and, for properties, sources and changes.
            """;

    private FrameStudies() {}

    public static void main(String[] args) throws IOException {
        List<String> words = List.of(args);
        if (words.size() == 4 && args[0].equals("write")) {
            write(Integer.parseInt(args[1]), args[2], Path.of(args[3]));
            return;
        }
        if (words.size() < 2
                || !List.of("properties", "designed").contains(args[0])
                || !known(words.subList(2, args.length))) {
            System.err.print(USAGE);
            System.err.println(String.join(" ", filters()));
            System.exit(2);
        }
        List<String> only = words.subList(2, args.length);
        List<Kind> kinds = chosen(List.of(Kind.values()), only);
        List<Integer> seeds = seeds(args[1])
                .filter(seed -> kinds.contains(Kind.of(seed)))
                .boxed()
                .toList();
        Path folder = Files.createTempDirectory("frames");
        try {
            if (args[0].equals("designed")) {
                DesignedStudy study = new DesignedStudy();
                seeds.forEach(seed -> study.add(seed, folder));
                study.print(System.out);
            } else {
                properties(seeds, only, folder);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void properties(List<Integer> seeds, List<String> only, Path folder) {
        List<String> all = properties();
        List<String> properties = all.stream().anyMatch(only::contains)
                ? all.stream().filter(only::contains).toList()
                : all;
        List<Change> changes = Stream.of(Change.values())
                .filter(change -> properties.contains(Kind.label(change)))
                .toList();
        List<Source> sources = chosen(List.of(Source.values()), only);
        List<Trial> trials = new ArrayList<>();
        for (int seed : seeds) {
            int done = trials.size();
            if (!changes.isEmpty()) {
                sources.forEach(source -> trials.addAll(ChangeProperty.trials(seed, source, changes, folder)));
            }
            if (properties.contains(BucklingProperty.NAME)) {
                SteelFrame frame = BucklingProperty.onTheBrink(seed);
                sources.forEach(source -> trials.add(BucklingProperty.trial(seed, frame, source, folder)));
            }
            trials.stream().skip(done).filter(Trial::failed).forEach(System.out::println);
        }
        System.out.printf("%n%-27s", "failed/tried");
        properties.forEach(property -> System.out.printf("%10s", property));
        System.out.println();
        for (Source source : sources) {
            for (Kind kind : chosen(List.of(Kind.values()), only)) {
                String title = Kind.label(source) + " " + Kind.label(kind);
                row(title, properties, trials, trial -> trial.source() == source && Kind.of(trial.seed()) == kind);
            }
        }
        row("all", properties, trials, trial -> true);
    }

    private static void row(String title, List<String> properties, List<Trial> trials, Predicate<Trial> chosen) {
        System.out.printf("%-27s", title);
        for (String property : properties) {
            List<Trial> some = trials.stream()
                    .filter(chosen.and(trial -> trial.property().equals(property)))
                    .toList();
            System.out.printf("%10s", some.stream().filter(Trial::failed).count() + "/" + some.size());
        }
        System.out.println();
    }

    /** Writes a folder for each source and state, and prints every fault in them. */
    private static void write(int seed, String what, Path folder) {
        SteelFrame frame;
        if (what.equals("designed")) {
            DesignedStudy study = new DesignedStudy();
            study.add(seed, folder);
            study.misses().forEach(System.out::println);
            frame = Designer.sensible(seed, folder.resolve("design"));
        } else if (what.equals(BucklingProperty.NAME)) {
            frame = BucklingProperty.onTheBrink(seed);
            for (Source source : Source.values()) {
                System.out.println(BucklingProperty.trial(seed, frame, source, folder.resolve(Kind.label(source))));
            }
        } else {
            frame = Designer.rough(seed);
            for (Source source : Source.values()) {
                for (Trial trial : ChangeProperty.trials(
                        seed, source, List.of(Change.named(what)), folder.resolve(Kind.label(source)))) {
                    System.out.println(trial);
                    trial.faults().stream().skip(1).forEach(fault -> System.out.println("    " + fault));
                }
            }
        }
        System.out.println(new Judge(frame).least() + ". The files are in " + folder);
    }

    private static IntStream seeds(String text) {
        String[] ends = text.split("-", -1);
        return ends.length == 1
                ? IntStream.range(0, Integer.parseInt(text))
                : IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    private static <T extends Enum<T>> List<T> chosen(List<T> all, List<String> only) {
        List<T> named =
                all.stream().filter(one -> only.contains(Kind.label(one))).toList();
        return named.isEmpty() ? all : named;
    }

    private static List<String> properties() {
        return Stream.concat(Stream.of(Change.values()).map(Kind::label), Stream.of(BucklingProperty.NAME))
                .toList();
    }

    private static List<String> filters() {
        return Stream.of(
                        Stream.of(Kind.values()).map(Kind::label),
                        Stream.of(Source.values()).map(Kind::label),
                        properties().stream())
                .flatMap(labels -> labels)
                .toList();
    }

    private static boolean known(List<String> only) {
        return filters().containsAll(only);
    }
}
