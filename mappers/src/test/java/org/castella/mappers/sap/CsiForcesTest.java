package org.castella.mappers.sap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.model.forces.InternalForces;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;

class CsiForcesTest {
    /** Axis 2 is the engine's z and axis 3 its -y, and each of CSI's shears is minus the slope of its moment. */
    @Test
    void forcesTakeTheEnginesAxesAndSigns() {
        InlineTables read = InlineTables.read(CsiBeam.TEXT + CsiBeam.FORCES + "1|6|G|LinStatic|1|2|3|4|5|6");
        assertThat(read.stations("1", "G"))
                .containsExactly(new Station(6000, new InternalForces(1e3, 3e3, -2e3, 4e6, 6e6, -5e6)));
    }

    /** A simple beam with a load at midspan has M = V x near its ends. */
    @Test
    void forcesAreCarriedThroughTheEndOffsets() {
        InlineTables read = InlineTables.read(CsiBeam.TEXT + CsiBeam.FORCES + """
                1|0.2|G|LinStatic|0|-10|0|0|0|2
                1|5.7|G|LinStatic|0|10|0|0|0|3
                TABLE: Frame Offset Along Length Assignments
                Frame|Type|LengthI|LengthJ
                1|User|0.2|0.3
                """);
        assertThat(read.stations("1", "G"))
                .extracting(
                        station -> Math.round(station.x()),
                        station -> Math.round(station.forces().my() / 1e6))
                .containsExactly(tuple(0L, 0L), tuple(200L, 2L), tuple(5700L, 3L), tuple(6000L, 0L));
    }

    @Test
    void aSpectrumHasBothSignsAndAModeIsNoLoad() {
        InlineTables read = InlineTables.read(
                CsiBeam.TEXT + CsiBeam.FORCES + "1|0|E|LinRespSpec|5|0|0|0|0|0\n1|0|M|LinModal|9|0|0|0|0|0");
        assertThat(read.forces("1").cases()).extracting(ExportedCase::name).containsExactly("E");
        assertThat(read.stations("1", "E"))
                .extracting(station -> station.forces().n())
                .containsExactlyInAnyOrder(5e3, -5e3);
    }
}
