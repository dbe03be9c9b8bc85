package org.castella.mappers.saf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.table.InlineTables.assertNear;

import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.model.forces.InternalForces;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;

class SafResultsTest {
    private static final String ROWS = SafBeam.RESULTS + "On beam|B|U|0|0|0|0|0|0|0\nOn beam|B|U|6|1|2|3|4|5|6\n";

    @Test
    void onlyTheTorqueChangesItsSign() {
        assertThat(InlineTables.read(SafBeam.TEXT + ROWS).stations("B", "U"))
                .last()
                .isEqualTo(new Station(6000, new InternalForces(1e3, 2e3, 3e3, -4e6, 5e6, 6e6)));
    }

    /** The section's top is then at the member's -y, so the file's Mz bends it about its major axis. */
    @Test
    void forcesTurnWithTheSection() {
        InlineTables read = InlineTables.read(SafBeam.TEXT.replace("|ZYX", "|MinusYZX") + ROWS);
        assertNear(read.axes("B").z(), 0, -1, 0);
        assertThat(read.stations("B", "U").get(1).forces())
                .isEqualTo(new InternalForces(1e3, 3e3, -2e3, -4e6, -6e6, 5e6));
    }

    @Test
    void eachSetFromEndToEndActsTogether() {
        InlineTables read =
                InlineTables.read(SafBeam.TEXT + ROWS + "On beam|B|U|0|9|0|0|0|0|0\nOn beam|B|U|6|9|0|0|0|0|0");
        assertThat(read.forces("B").cases())
                .extracting(ExportedCase::form)
                .containsExactly(ExportedCase.Form.CONCURRENT, ExportedCase.Form.CONCURRENT);
    }

    @Test
    void withoutAModelAMemberIsAsLongAsItsResults() {
        assertThat(InlineTables.read(ROWS).bar("B").statedLength()).isEqualTo(6000);
    }
}
