package org.castella.engine.assembly.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.junit.jupiter.api.Test;

/** Expected values are from statics. Places are in metres, and 1 kPa makes a kN of each m². */
class JoinedPanelsTest {
    private static final Pressure KPA = Pressure.of("Q", new Vector3(0, 0, -1e-3));

    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final List<Bar> bars = new ArrayList<>();

    @Test
    void aMeshedTwoWayBayGivesTrianglesAndTrapezoids() {
        beams(0, 4);
        beam("west", 0, 0, 0, 4);
        beam("east", 6, 0, 6, 4);
        List<Panel> tiles = tiles(0.25, 24, 16);
        List<TributaryLoads> shares = shared(tiles, tiles);
        assertThat(shares).hasSize(1);
        assertThat(force(shares, "west")).isCloseTo(4, within(2e-3));
        assertThat(force(shares, "y0")).isCloseTo(8, within(2e-3));
    }

    @Test
    void aMissingTileIsAHole() {
        beams(0, 4);
        List<Panel> tiles = tiles(1, 6, 4);
        tiles.remove(tile(2, 1, 3, 2));
        assertThat(force(shared(tiles, tiles), "y4")).isCloseTo(12 - 1.5 / 4, within(2e-3));
    }

    @Test
    void tilesThatLieApartOrTouchAtACornerKeepTheirPlaces() {
        beams(0, 4);
        List<TributaryLoads> shares =
                shared(tiles(1, 6, 4), List.of(tile(0, 0, 1, 1), tile(1, 1, 2, 2), tile(4, 3, 5, 4)));
        assertThat(force(shares, "y4")).isCloseTo((0.5 + 1.5 + 3.5) / 4, within(2e-3));
        assertThat(force(shares, "y0")).isCloseTo((3.5 + 2.5 + 0.5) / 4, within(2e-3));
    }

    @Test
    void aPieceMayFillAHoleAndBeLoadedTwice() {
        beams(0, 4);
        Panel infill = tile(2, 1, 3, 2);
        Panel around = tile(0, 0, 6, 4).withHoles(List.of(infill.outline()));
        assertThat(force(shared(List.of(around, infill), List.of(around, infill, infill)), "y4"))
                .isCloseTo(12 + 1.5 / 4, within(2e-3));
    }

    @Test
    void aCantileversStripJoinsAcrossItsBeam() {
        beams(0, 4);
        Panel strip = tile(0, 4, 6, 4.4);
        assertThat(force(shared(List.of(tile(0, 0, 6, 4), strip), List.of(strip)), "y4"))
                .isCloseTo(2.4 * 4.2 / 4, within(2e-3));
    }

    @Test
    void baysWithBeamsOfTheirOwnStayApart() {
        beams(0, 2, 4);
        Panel bay = tile(0, 0, 6, 2);
        assertThat(new JoinedPanels(structure(), List.of(bay, tile(0, 2, 6, 4))).whole(bay))
                .isEqualTo(bay);
    }

    @Test
    void piecesThatOverlapLoseNoLoad() {
        beams(0, 4);
        List<Panel> pieces = List.of(tile(0, 0, 6, 2), tile(0, 2, 6, 4), tile(0, 2, 6, 3));
        assertThat(shared(pieces, pieces)).anyMatch(share -> !share.isCarried());
    }

    private void beams(int... places) {
        for (int y : places) {
            beam("y" + y, 0, y, 6, y);
        }
    }

    private void beam(String name, double x1, double y1, double x2, double y2) {
        nodes.put(name + " start", at(x1, y1));
        nodes.put(name + " end", at(x2, y2));
        bars.add(Bar.of(
                name, name + " start", name + " end", Sections.find("IPE 200").orElseThrow(), OtherMaterial.named("")));
    }

    private static List<Panel> tiles(double size, int columns, int rows) {
        List<Panel> tiles = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                tiles.add(tile(i * size, j * size, (i + 1) * size, (j + 1) * size));
            }
        }
        return tiles;
    }

    private static Panel tile(double x1, double y1, double x2, double y2) {
        return Panel.of("tile", List.of(at(x1, y1), at(x2, y1), at(x2, y2), at(x1, y2)), Panel.Span.UNKNOWN);
    }

    private static Vector3 at(double x, double y) {
        return new Vector3(1000 * x, 1000 * y, 0);
    }

    private Structure structure() {
        return new Structure(
                Structure.Plane.SPACE, nodes, Structure.byName(bars), Map.of(), List.of(), List.of(), List.of());
    }

    private List<TributaryLoads> shared(List<Panel> pieces, List<Panel> loaded) {
        return new JoinedPanels(structure(), pieces)
                .shared(loaded.stream()
                        .map(piece -> new JoinedPanels.Loaded(piece, KPA))
                        .toList());
    }

    private static double force(List<TributaryLoads> shares, String bar) {
        assertThat(shares).allMatch(TributaryLoads::isCarried);
        return shares.stream()
                .flatMap(share -> share.loads().stream())
                .filter(load -> load.bar().equals(bar))
                .map(Load.Spread.class::cast)
                .mapToDouble(load -> -load.start().plus(load.end()).z() * (load.to() - load.from()) / 2e3)
                .sum();
    }
}
