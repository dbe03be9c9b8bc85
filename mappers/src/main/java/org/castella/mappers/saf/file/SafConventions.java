package org.castella.mappers.saf.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.Sheet;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.UnitKind;

/**
 * What the Model sheet says of axes and units.
 *
 * @param world the engine's axes, Z up, in the file's
 * @param sectionTurns quarter turns about x from a member's axes to those with z at the top of its section's drawing
 * @param mirrored whether that drawing is seen along x, and not against it
 */
public record SafConventions(Axes world, int sectionTurns, boolean mirrored, boolean imperial) {
    private static final Map<String, Axes> WORLDS = Map.of(
            "zvertical",
            world(Vector3.X, Vector3.Z),
            "minuszvertical",
            world(Vector3.X, Vector3.Z.times(-1)),
            "yvertical",
            world(Vector3.X, Vector3.Y),
            "minusyvertical",
            world(Vector3.X, Vector3.Y.times(-1)),
            "xvertical",
            world(Vector3.Y, Vector3.X),
            "minusxvertical",
            world(Vector3.Y, Vector3.X.times(-1)));

    static SafConventions of(List<Book> books, Problems problems) {
        Optional<Sheet> model =
                books.stream().flatMap(book -> book.sheet("Model").stream()).findFirst();
        Map<String, String> said = new HashMap<>();
        model.ifPresent(sheet ->
                settings(sheet).forEach((name, value) -> said.put(TableColumn.keyOf(name), TableColumn.keyOf(value))));
        String place = model.map(Sheet::place).orElse(books.get(0).file());
        String vertical = said.getOrDefault("globalcoordinatesystem", "");
        if (vertical.isEmpty()) {
            problems.add(SafNote.SAF_AXES_ASSUMED
                    .note("The file does not say which axis is vertical: Z was taken to point up.")
                    .at(place));
        }
        Axes world = WORLDS.get(vertical.isEmpty() ? "zvertical" : vertical);
        if (world == null) {
            throw new InputException(TableNote.BAD_CELL
                    .note("The global coordinate system \"" + vertical + "\" is not one such as \"Z vertical\".")
                    .at(place));
        }
        String section = said.getOrDefault("lcsofcrosssection", "");
        int turns =
                section.startsWith("minusy") ? 1 : section.startsWith("minusz") ? 2 : section.startsWith("y") ? 3 : 0;
        return new SafConventions(
                world,
                turns,
                section.endsWith("minusx"),
                said.getOrDefault("systemofunits", "").startsWith("imperial"));
    }

    /** Turns a vector in the file's axes into one in the engine's, whose Z points up. */
    public Vector3 upright(Vector3 inFile) {
        return world.toLocal(inFile).plus(Vector3.ZERO);
    }

    /** The sheet has a setting in each row: its name, then its value. */
    public static Map<String, String> settings(Sheet model) {
        Map<String, String> said = new LinkedHashMap<>();
        for (int row = 0; row < model.rowCount(); row++) {
            int name = 0;
            while (name < model.width(row) && model.text(row, name).isEmpty()) {
                name++;
            }
            if (!model.text(row, name + 1).isEmpty()) {
                said.put(model.text(row, name), model.text(row, name + 1));
            }
        }
        return said;
    }

    /** Turns stiffnesses along the file's axes into those along the engine's. */
    public Fixity upright(Fixity f) {
        return reordered(f, upright(new Vector3(1, 2, 3)));
    }

    /**
     * Exchanges the axes of six stiffnesses.
     *
     * @param order for each new axis, the number of the old one that lies along it, from 1
     */
    public static Fixity reordered(Fixity f, Vector3 order) {
        int[] from = DoubleStream.of(order.x(), order.y(), order.z())
                .mapToInt(axis -> (int) Math.round(Math.abs(axis)) - 1)
                .toArray();
        return Fixity.of(IntStream.range(0, 6)
                .mapToDouble(i -> f.toArray()[from[i % 3] + i / 3 * 3])
                .toArray());
    }

    /** The unit of a column whose header gives none. */
    public String usual(UnitKind measure) {
        return switch (measure) {
            case LENGTH -> imperial ? "ft" : "m";
            case AREA -> imperial ? "ft2" : "m2";
            case INERTIA -> imperial ? "ft4" : "m4";
            case FORCE -> imperial ? "kip" : "kN";
            case MOMENT -> imperial ? "kip-ft" : "kNm";
            case ANGLE -> "deg";
            case LINE_LOAD -> imperial ? "kip/ft" : "kN/m";
            case ROTATION_STIFFNESS -> imperial ? "kipft/deg" : "MNm/rad";
            case STRESS -> imperial ? "ksi" : "MPa";
        };
    }

    public String smallLength() {
        return imperial ? "in" : "mm";
    }

    private static Axes world(Vector3 x, Vector3 up) {
        return new Axes(x, up.cross(x), up);
    }
}
