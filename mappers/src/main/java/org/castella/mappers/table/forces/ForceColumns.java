package org.castella.mappers.table.forces;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.InternalForces;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.UnitKind;

/** A table's six columns of forces, with what turns each into the engine's units and signs. */
public final class ForceColumns {
    private static final List<Component> ORDER = List.of(Component.values());

    /**
     * How a program names one force.
     *
     * @param sign -1 where its sign is the opposite of the engine's
     * @param keys other keys under which the column may stand
     */
    public record Name(String label, int sign, List<String> keys) {
        public static Name of(String label, int sign, String... keys) {
            return new Name(label, sign, List.of(keys));
        }
    }

    private final List<Name> names;
    private final TableColumn[] columns = new TableColumn[6];
    private final double[] units = new double[6];
    private final PrintedDecimals[] digits = new PrintedDecimals[6];

    /**
     * Finds the columns in a header.
     *
     * @param names of N, Vy, Vz, Mx, My and Mz, in that order
     * @param usualForce the unit of a column whose header gives none; empty if the header must give it
     */
    public ForceColumns(Header header, List<Name> names, String usualForce, String usualMoment) {
        this.names = names;
        for (int i = 0; i < 6; i++) {
            columns[i] = header.find(
                    Stream.concat(Stream.of(TableColumn.keyOf(names.get(i).label())), names.get(i).keys().stream())
                            .toArray(String[]::new));
            units[i] = i < 3
                    ? UnitKind.FORCE.of(columns[i], header, usualForce)
                    : UnitKind.MOMENT.of(columns[i], header, usualMoment);
            digits[i] = new PrintedDecimals();
        }
    }

    public List<TableColumn> present() {
        return Arrays.stream(columns).filter(TableColumn::present).toList();
    }

    public boolean has(Component component) {
        return columns[ORDER.indexOf(component)].present();
    }

    public InternalForces read(Row row) {
        return read(row::number);
    }

    public InternalForces read(ToDoubleFunction<TableColumn> cell) {
        double[] f = new double[6];
        for (int i = 0; i < 6; i++) {
            if (columns[i].present()) {
                f[i] = names.get(i).sign() * units[i] * digits[i].see(cell.applyAsDouble(columns[i])) + 0.0;
            }
        }
        return new InternalForces(f[0], f[1], f[2], f[3], f[4], f[5]);
    }

    /** The note for the bars of a table that lacks some of the six forces. */
    public Optional<Note> missingColumns() {
        List<String> missing = IntStream.range(0, 6)
                .filter(i -> !columns[i].present())
                .mapToObj(i -> names.get(i).label())
                .toList();
        NoteKind kind = has(Component.N) && has(Component.VZ) && has(Component.MY)
                ? TableNote.COLUMNS_MISSING
                : has(Component.N) && present().size() == 1
                        ? TableNote.AXIAL_FORCE_ONLY
                        : StationNote.FORCES_INCOMPLETE;
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        kind.note("The force table has no column " + String.join(", ", missing) + ": taken as zero."));
    }

    /** The last printed digit of the forces that were read, in N. */
    double forceStep() {
        return finestStep(0);
    }

    /** The last printed digit of the moments that were read, in Nmm. */
    double momentStep() {
        return finestStep(3);
    }

    private double finestStep(int first) {
        return IntStream.range(first, first + 3)
                .filter(i -> columns[i].present())
                .mapToDouble(i -> units[i] * digits[i].step())
                .min()
                .orElse(0);
    }
}
