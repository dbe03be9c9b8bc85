package org.castella.mappers.robot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ForceKeyTest {
    static Stream<Arguments> forms() {
        ForceKey.Position node = new ForceKey.Node("14", OptionalInt.empty());
        return Stream.of(
                Arguments.of("53/ 14/ 1", node, "1"),
                Arguments.of("53/14/1", node, "1"),
                Arguments.of("53/\t14/\t3 (C)", node, "3 (C)"),
                Arguments.of("53/ 2/5/ 3 (C)", new ForceKey.Share(0.25, 5), "3 (C)"),
                Arguments.of("53/2/5/3", new ForceKey.Share(0.25, 5), "3"),
                Arguments.of("53 / 2 / 5 / 3", new ForceKey.Share(0.25, 5), "3"),
                Arguments.of("53/ 2/5/ ULS/42", new ForceKey.Share(0.25, 5), "ULS/42"),
                Arguments.of("53/ 14/ ULS/42", node, "ULS/42"),
                Arguments.of("53/ 14/ 53/ELU+", node, "53/ELU+"),
                Arguments.of("53/14/153/ELU+", node, "153/ELU+"),
                Arguments.of("53/ 0.50/ 1", new ForceKey.Distance(0.5, 0, true), "1"),
                Arguments.of("53/ end (14)/ 1", new ForceKey.Node("14", OptionalInt.of(1)), "1"),
                Arguments.of(
                        "53/ origin (14)/ 118 (C) (CQC)", new ForceKey.Node("14", OptionalInt.of(0)), "118 (C) (CQC)"),
                Arguments.of("53/ auto x=1,20 (-)/ 1", new ForceKey.Distance(1.2, -1, false), "1"),
                Arguments.of("53/ user x= 0,0/ 1", new ForceKey.Distance(0, 0, false), "1"),
                Arguments.of("53/ +/- MZ x=0,33/ 1", new ForceKey.Distance(0.33, 0, false), "1"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsEveryForm(String text, ForceKey.Position position, String loadCase) {
        assertThat(ForceKey.parse(text, false)).contains(new ForceKey("53", position, loadCase));
    }

    @Test
    void aModeIsToldFromAPointByTheSpaces() {
        assertThat(ForceKey.parse("1/ 2/ 5/ 3", true))
                .contains(new ForceKey("1", new ForceKey.Node("2", OptionalInt.empty()), "5/ 3"));
        assertThat(ForceKey.parse("1/2/5/3", true)).isEmpty();
    }

    @Test
    void anyTextIsAKeyOnTheBarOrNone() {
        Random random = new Random(4);
        List<String> parts = List.of(
                "1",
                "2",
                "5",
                "0",
                "9999999999",
                "/",
                "/",
                "/ ",
                "/ ",
                " ",
                "(C)",
                "x=",
                ",",
                "+/-",
                "end (",
                ")",
                "ULS");
        int keys = 0;
        for (int i = 0; i < 30_000; i++) {
            String text = random.ints(4 + random.nextInt(6), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            for (ForceKey key :
                    ForceKey.parse(text, random.nextBoolean()).stream().toList()) {
                keys++;
                assertThat(key.bar()).as(text).matches("\\d+");
                assertThat(key.position() instanceof ForceKey.Share share ? share.share() : 0)
                        .as(text)
                        .isBetween(0.0, 1.0);
                assertThat(CaseLabel.of(key.loadCase()).name()).doesNotContain("(C)");
            }
            assertThat(CombinationFormula.factors(text).values()).allMatch(Double::isFinite);
        }
        assertThat(keys).isGreaterThan(100);
    }

    @Test
    void definitionsAreSumsOfCases() {
        assertThat(CombinationFormula.factors("1*1.25+(2+3)*1,50-4*0.6+5*-0.9"))
                .isEqualTo(Map.of("1", 1.25, "2", 1.5, "3", 1.5, "4", -0.6, "5", -0.9));
        assertThat(CombinationFormula.factors("SQRT(1*1+2*2)")).isEmpty();
        assertThat(CombinationFormula.factors("(".repeat(5000))).isEmpty();
    }
}
