package org.castella.mappers.saf.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.table.InlineTables.assertNear;

import java.util.List;
import org.castella.mappers.saf.SafBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;

class SafFileTest {
    @Test
    void theFilesVerticalAxisBecomesZ() {
        InlineTables read = InlineTables.read(
                SafBeam.TEXT.replace("Z vertical", "Y vertical").replace("N2|6|0|0", "N2|6|2|1"));
        assertNear(read.structure().line(read.bar("B")).orElseThrow().end(), 6000, -1000, 2000);
    }

    @Test
    void theSystemOfUnitsServesWhereAHeaderHasNone() {
        InlineTables read = InlineTables.read(SafBeam.TEXT.replace("Metric", "Imperial"));
        assertThat(read.structure().length(read.bar("B"))).isCloseTo(6 * 304.8, within(1e-9));
    }

    @Test
    void whatIsNotListedLeavesTheMemberIncomplete() {
        assertThat(InlineTables.read(SafBeam.TEXT).codes("B")).isEmpty();
        for (String text : List.of(
                SafBeam.TEXT.replace("System line", "Novelty"),
                SafBeam.TEXT.replace("|Centre", "|Elsewhere"),
                SafBeam.TEXT + "# StructuralNovelty\nName|Member\nX|B")) {
            assertThat(InlineTables.read(text).codes("B")).containsExactly("saf-content-unknown");
        }
    }
}
