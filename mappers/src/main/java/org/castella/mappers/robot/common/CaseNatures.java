package org.castella.mappers.robot.common;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.words.WordList;

/** Tells the nature of a load case from Robot's word for it, or from its title. robot-natures.txt lists the words. */
public final class CaseNatures {
    private record Stems(LoadCase.Nature nature, Pattern pattern) {}

    private static final List<Stems> NATURES = listed("robot-natures");
    private static final List<Stems> LABELS = listed("robot-case-labels");
    private static final WordList WORDS = WordList.of("robot-cells");

    /** Their ψ factors are low, so a title must have the very word: "Ventilation" and "Windows" are no winds. */
    private static final Pattern WEATHER =
            Pattern.compile(WORDS.anyOf("WEATHER") + WORDS.anyOf("WEATHER_ENDING") + "?\\d*");

    private static final Set<LoadCase.Nature> OF_WEATHER =
            Set.of(LoadCase.Nature.SNOW, LoadCase.Nature.WIND, LoadCase.Nature.TEMPERATURE);

    private CaseNatures() {}

    /** Robot's nature for snow at sites above 1000 m. */
    public static boolean isHighSnow(String nature) {
        return of(nature) == LoadCase.Nature.SNOW && nature.matches(".*(?:>|≥)\\s*=?\\s*1\\s?000.*");
    }

    public static LoadCase.Nature of(String nature) {
        String key = TableColumn.keyOf(nature);
        return NATURES.stream()
                .filter(stems -> stems.pattern().matcher(key).find())
                .map(Stems::nature)
                .findFirst()
                .orElse(LoadCase.Nature.UNKNOWN);
    }

    /**
     * A title is free text, so only its first word counts. It never makes a case accidental, which would take its
     * load factor away.
     */
    public static LoadCase.Nature ofTitle(String title) {
        String key = TableColumn.keyOf(title);
        boolean weather = WEATHER.matcher(TableColumn.keyOf(title.strip().replaceFirst("[\\s_+-].*", "")))
                .matches();
        return Stream.concat(
                        LABELS.stream()
                                .filter(stems -> stems.pattern().matcher(key).matches()),
                        NATURES.stream()
                                .filter(stems -> weather || !OF_WEATHER.contains(stems.nature()))
                                .filter(stems -> stems.pattern().matcher(key).lookingAt()))
                .map(Stems::nature)
                .filter(nature -> !nature.isExceptional())
                .findFirst()
                .orElse(key.matches("perm.*") ? LoadCase.Nature.PERMANENT : LoadCase.Nature.UNKNOWN);
    }

    private static List<Stems> listed(String file) {
        WordList words = WordList.of(file);
        return words.meanings().stream()
                .map(nature -> new Stems(LoadCase.Nature.valueOf(nature), words.pattern(nature)))
                .toList();
    }
}
