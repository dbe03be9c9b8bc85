package org.castella.mappers.robot.str;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.str.Command;
import org.castella.mappers.robot.common.CaseNatures;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.limitstates.LimitStateChooser;

/**
 * Reads the load cases, loads and combinations of a .str file. They are named by their numbers, as in Robot's tables.
 */
final class StrLoads {
    private static final int MOST_LOADS = 1_000_000;
    private static final Pattern VALUE = Pattern.compile("X|[FPCM][XYZ]|TX");

    private final StrFrame frame;
    private final Map<String, LoadCase> cases = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> factors = new LinkedHashMap<>();
    private final Map<String, String> titles = new HashMap<>();
    private final List<Load> loads = new ArrayList<>();
    private String current = "";
    private boolean weightPending;

    StrLoads(StrFrame frame) {
        this.frame = frame;
    }

    void startCase(Command command) {
        start(command);
        cases.put(current, LoadCase.of(current, CaseNatures.ofTitle(command.rest())));
    }

    void startCombination(Command command) {
        start(command);
        factors.put(current, new LinkedHashMap<>());
        titles.put(current, command.rest());
    }

    void factors(Command command) {
        while (!command.isDone()) {
            String part = command.label();
            double factor = command.number();
            Map<String, Double> inner =
                    cases.containsKey(part) ? Map.of(part, 1.0) : part.equals(current) ? null : factors.get(part);
            Map<String, Double> own = factors.get(current);
            if (inner == null || own == null) {
                throw new Command.Malformed("names case " + part + ", which is not defined before it");
            }
            inner.forEach((name, value) -> own.merge(name, factor * value, Double::sum));
        }
    }

    void nodal(Command command) {
        List<String> nodes = frame.nodes(command);
        Map<String, Double> values = values(command);
        if (!command.isDone() || values.keySet().stream().anyMatch(key -> !key.matches("[FCM]."))) {
            uncarried(command);
            return;
        }
        nodes.forEach(node -> add(new Load.Nodal(loadCase(), node, force(values), moment(values))));
    }

    void onBars(Command command) {
        List<String> bars = frame.bars(command);
        Set<String> flags = new HashSet<>();
        Map<String, Double> first = values(command, flags);
        boolean range = command.takes("TIL");
        Map<String, Double> last = range ? values(command, flags) : first;
        boolean spread =
                Stream.concat(first.keySet().stream(), last.keySet().stream()).anyMatch(key -> key.startsWith("P"));
        boolean point = first.keySet().stream().anyMatch(key -> key.matches("[FCM]."));
        if (!command.isDone()
                || (range && last.keySet().stream().anyMatch(key -> key.matches("[FCMT].")))
                || (point && (range || !first.containsKey("X")))
                || (spread && !range && first.containsKey("X"))) {
            uncarried(command);
            return;
        }
        Load.Direction direction = flags.contains("LOC")
                ? Load.Direction.LOCAL
                : flags.contains("PRO") ? Load.Direction.PROJECTED : Load.Direction.GLOBAL;
        double perLength = frame.forceUnit() / frame.lengthUnit();
        for (String bar : bars) {
            double length = frame.length(bar);
            double unit = flags.contains("REL") ? length : frame.lengthUnit();
            double from = first.getOrDefault("X", 0.0) * unit;
            double to = range && last.containsKey("X") ? last.get("X") * unit : length;
            if (from < 0 || Math.max(from, to) > length + 1 || (spread && Math.min(to, length) <= from)) {
                throw new Command.Malformed("puts a load outside element " + bar);
            }
            if (spread) {
                add(new Load.Spread(
                        loadCase(),
                        bar,
                        from,
                        Math.min(to, length),
                        vector(first, 'P').times(perLength),
                        vector(last, 'P').times(perLength),
                        direction,
                        LoadLevel.TOP));
            }
            if (point) {
                add(new Load.Point(
                        loadCase(),
                        bar,
                        Math.min(from, length),
                        force(first),
                        moment(first),
                        direction == Load.Direction.LOCAL ? direction : Load.Direction.GLOBAL,
                        LoadLevel.TOP));
            }
            if (first.containsKey("TX")) {
                add(new Load.Temperature(loadCase(), bar, first.get("TX"), 0));
            }
        }
    }

    /** The keyword alone means the weight of everything, downwards. */
    void startSelfWeight() {
        endBlock();
        weightPending = !loadCase().isEmpty();
    }

    void selfWeight(Command command) {
        weightPending = false;
        List<String> bars = command.atNumber() || command.word().equals("ALL") ? frame.bars(command) : List.of("");
        Vector3 axis = command.takes("PX") ? Vector3.X : command.takes("PY") ? Vector3.Y : Vector3.Z;
        command.takes("PZ");
        double sign = command.takes("PLU") ? 1 : -1;
        command.takes("MIN");
        double factor = command.atNumber() ? Math.abs(command.number()) : 1;
        if (!command.isDone()) {
            uncarried(command);
            return;
        }
        bars.forEach(bar -> add(new Load.SelfWeight(loadCase(), bar, axis.times(sign * factor))));
    }

    void endBlock() {
        if (weightPending) {
            add(new Load.SelfWeight(current, "", Vector3.Z.times(-1)));
        }
        weightPending = false;
    }

    /** Keeps a load that cannot be read, so that its case cannot pass unnoticed. */
    void uncarried(Command command) {
        add(new Load.Uncarried(loadCase(), "the load on line " + command.line() + ", whose form is not known"));
    }

    /** What was left out of the frame changes the forces of every case. */
    Structure structure(List<String> leftOut, Problems problems) {
        endBlock();
        leftOut.forEach(what -> cases.keySet().forEach(name -> add(new Load.Uncarried(name, "the effect of " + what))));
        LimitStateChooser kinds = new LimitStateChooser(factors.values());
        List<Combination> combinations = new ArrayList<>();
        factors.forEach((name, own) -> combinations.add(
                new Combination(name, kinds.of(name, "", List.of(titles.getOrDefault(name, "")), own), own)));
        problems.addAll(kinds.notes());
        return frame.structure(List.copyOf(cases.values()), loads, combinations);
    }

    private void start(Command command) {
        endBlock();
        current = command.atNumber() ? command.label() : Integer.toString(cases.size() + factors.size() + 1);
        if (cases.containsKey(current) || factors.containsKey(current)) {
            throw new Command.Malformed("repeats the number " + current);
        }
    }

    private String loadCase() {
        if (!cases.containsKey(current)) {
            throw new Command.Malformed("is a load outside any CASe");
        }
        return current;
    }

    private void add(Load load) {
        if (loads.size() == MOST_LOADS) {
            throw new InputException(TableNote.FILE_TOO_LARGE.note("The file has more than 1,000,000 loads."));
        }
        loads.add(load);
    }

    private static Map<String, Double> values(Command command) {
        Map<String, Double> values = new HashMap<>();
        while (VALUE.matcher(command.word()).matches()) {
            if (values.put(command.keyword(), command.number()) != null) {
                throw new Command.Malformed("gives one value twice");
            }
        }
        return values;
    }

    private static Map<String, Double> values(Command command, Set<String> flags) {
        Map<String, Double> values = values(command);
        while (command.peek().matches("REL|ABS|LOC|GLO|PRO")) {
            flags.add(command.keyword());
            values.putAll(values(command));
        }
        return values;
    }

    private Vector3 force(Map<String, Double> values) {
        return vector(values, 'F').times(frame.forceUnit());
    }

    private Vector3 moment(Map<String, Double> values) {
        return vector(values, 'C').plus(vector(values, 'M')).times(frame.forceUnit() * frame.lengthUnit());
    }

    private static Vector3 vector(Map<String, Double> values, char letter) {
        return new Vector3(
                values.getOrDefault(letter + "X", 0.0),
                values.getOrDefault(letter + "Y", 0.0),
                values.getOrDefault(letter + "Z", 0.0));
    }
}
