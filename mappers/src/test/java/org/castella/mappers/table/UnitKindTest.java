package org.castella.mappers.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes follow from the definitions: an inch is 25.4 mm, a pound 0.45359237 kg, and gravity 9.80665 m/s². */
class UnitKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                LENGTH             | cm      | 10
                LENGTH             | ft      | 304.8
                LENGTH             | м       | 1000
                AREA               | cm²     | 100
                INERTIA            | in^4    | 416231.4256
                FORCE              | daN     | 10
                FORCE              | MN      | 1e6
                FORCE              | T       | 9806.65
                FORCE              | kip     | 4448.221615
                MOMENT             | kN·m    | 1e6
                MOMENT             | кН*м    | 1e6
                MOMENT             | ft-kip  | 1355817.948
                ANGLE              | Deg     | 0.01745329252
                ANGLE              | gon     | 0.01570796327
                LINE_LOAD          | kN/m    | 1
                LINE_LOAD          | kip/ft  | 14.59390294
                ROTATION_STIFFNESS | kNm/deg | 57295779.51
                STRESS             | kN/m2   | 0.001
                STRESS             | GPa     | 1000
                STRESS             | ksi     | 6.894757293
                """)
    void sizesAreInNewtonsMillimetresAndRadians(UnitKind measure, String unit, double size) {
        assertThat(measure.size(unit).orElseThrow()).isCloseTo(size, withinPercentage(1e-6));
    }

    @Test
    void aUnitOfAnotherKindIsNotKnown() {
        assertThat(UnitKind.FORCE.size("kNm")).isEmpty();
        assertThat(UnitKind.LINE_LOAD.size("kN/m2")).isEmpty();
        assertThat(UnitKind.unitWeight("kN/m2")).isEmpty();
    }

    @Test
    void aUnitWeightIsPerCubicMillimetre() {
        assertThat(UnitKind.unitWeight("kN/m3").orElseThrow()).isCloseTo(1e-6, withinPercentage(1e-6));
    }
}
