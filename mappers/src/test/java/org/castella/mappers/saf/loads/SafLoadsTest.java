package org.castella.mappers.saf.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.table.InlineTables.assertNear;

import java.util.List;
import org.castella.engine.model.structure.Load;
import org.castella.mappers.saf.SafBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafLoadsTest {
    private static final String LINE =
            "# StructuralCurveAction\nName|Member|Load case|Direction|Value 1|Value 2|Distribution|Coordinate system|Location|Origin|Coordinate definition|Start point|End point\n";

    /** Two beams of 6 m, 4 m apart, with a panel between them. */
    private static final String FLOOR = SafBeam.TEXT
                    .replace("N2|6|0|0", "N2|6|0|0\nN3|6|4|0\nN4|0|4|0")
                    .replace("|Centre", "|Centre\nB2|C|N4;N3|z by vector|0|0|1|0|Centre")
            + """
                # StructuralSurfaceActionDistri
                Name|Nodes|Distribution to
                P|N1;N2;N3;N4|One way - X
                """;

    @Test
    void aLoadFromTheEndIsMeasuredBackwards() {
        Load.Spread load =
                (Load.Spread) only(SafBeam.TEXT + LINE + "L|B|Q|Z|-2|-5|Trapez|Global|Length|From end|Absolute|1|4");
        assertThat(List.of(load.from(), load.to())).containsExactly(2000.0, 5000.0);
        assertNear(load.start(), 0, 0, -5);
        assertNear(load.end(), 0, 0, -2);
    }

    /** The rafter rises 3 in 4. */
    @ParameterizedTest
    @CsvSource({"Global|Length, 0, -10", "Global|Projection, 0, -8", "Local|Length, 6, -8"})
    void aLoadOnARafterIsPerLengthOfTheRafterInGlobalAxes(String system, double x, double z) {
        String rafter = SafBeam.TEXT.replace("N2|6|0|0", "N2|4|0|3");
        assertNear(
                ((Load.Spread) only(rafter + LINE + "L|B|Q|Z|-10||Uniform|" + system + "|From start|Relative|0|1"))
                        .start(),
                x,
                0,
                z);
    }

    @Test
    void aLoadAtANodeInsideAMemberIsCarried() {
        String load =
                "# StructuralPointAction\nName|Load case|Direction|Value|Force action|Reference node\nF|Q|Z|-7|In node|N3";
        assertNear(
                ((Load.Nodal) only(SafBeam.TEXT.replace("N2|6|0|0", "N2|6|0|0\nN3|2|0|0") + load)).force(),
                0,
                0,
                -7000);
        assertThat(only(SafBeam.TEXT.replace("N2|6|0|0", "N2|6|0|0\nN3|2|1|0") + load))
                .isInstanceOf(Load.Uncarried.class);
    }

    @Test
    void eachBeamTakesHalfOfAPanel() {
        InlineTables read = InlineTables.read(
                FLOOR + "# StructuralSurfaceAction\nName|Load case|Direction|Value|2D Member Distribution\nA|Q|Z|-3|P");
        assertThat(verticalForce(read, "B")).isCloseTo(-3e3 * 6 * 2, within(1.0));
        assertThat(verticalForce(read, "B2")).isCloseTo(-3e3 * 6 * 2, within(1.0));
    }

    @Test
    void aFreeLoadOverABeamGoesToThatBeam() {
        InlineTables read = InlineTables.read(
                FLOOR
                        + "# StructuralCurveActionFree\nName|Load case|Direction|Value 1|Coordinate X|Coordinate Y|Coordinate Z\nA|Q|Z|-5|1;3|4;4|0;0");
        assertThat(verticalForce(read, "B")).isZero();
        assertThat(verticalForce(read, "B2")).isCloseTo(-5e3 * 2, within(1.0));
    }

    private static Load only(String text) {
        List<Load> loads = InlineTables.read(text).structure().loads();
        assertThat(loads).hasSize(1);
        return loads.get(0);
    }

    private static double verticalForce(InlineTables read, String bar) {
        return read.structure().loads().stream()
                .map(Load.Spread.class::cast)
                .filter(load -> load.bar().equals(bar))
                .mapToDouble(load -> (load.start().z() + load.end().z()) / 2 * (load.to() - load.from()))
                .sum();
    }
}
