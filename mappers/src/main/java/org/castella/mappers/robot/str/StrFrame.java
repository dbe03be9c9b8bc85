package org.castella.mappers.robot.str;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.str.Command;
import org.castella.exchange.str.NumberList;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.UnitKind;

/** Reads the units, nodes, elements, properties, supports and releases of a .str file. */
final class StrFrame {
    private static final List<String> FREE = List.of("UX", "UY", "UZ", "RX", "RY", "RZ");
    private static final List<String> SPRINGS = List.of("KX", "KY", "KZ", "HX", "HY", "HZ");
    private static final Pattern GAMMA =
            Pattern.compile("(?i)\\bGA(?:M\\p{L}*)?[ =]*([-+]?\\d+(?:[.,]\\d*)?)(?=\\s|$)");
    private static final int MOST_LISTED = 5 * NumberList.MOST;

    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final Map<String, Bar> bars = new LinkedHashMap<>();
    private final Map<String, Fixity> supports = new LinkedHashMap<>();
    private Material material = OtherMaterial.named("");
    private String materialLabel = "";
    private double length = 1e3;
    private double force = 1e3;
    private boolean plane = true;
    private boolean truss;
    private long listed;

    double lengthUnit() {
        return length;
    }

    double forceUnit() {
        return force;
    }

    boolean isEmpty() {
        return bars.isEmpty();
    }

    void kind(boolean pinJointed, boolean inPlane) {
        truss = pinJointed;
        plane = inPlane;
    }

    void units(Command command) {
        while (!command.isDone()) {
            String keyword = command.keyword();
            String unit = command.name();
            Supplier<Command.Malformed> unknown = () -> new Command.Malformed("has the unknown unit \"" + unit + "\"");
            if (keyword.equals("LEN")) {
                length = UnitKind.LENGTH.size(unit).orElseThrow(unknown);
            } else if (keyword.matches("FOR?|F")) {
                force = UnitKind.FORCE.size(unit).orElseThrow(unknown);
            } else {
                throw new Command.Malformed("sets a unit other than LENgth or Force");
            }
        }
    }

    void node(Command command) {
        String name = command.label();
        double x = command.number();
        double second = command.number();
        Vector3 at = plane && command.isDone() ? new Vector3(x, 0, second) : new Vector3(x, second, command.number());
        plane &= at.y() == 0;
        if (!command.isDone() || nodes.putIfAbsent(name, at.times(length)) != null) {
            throw new Command.Malformed("is not one new node with its coordinates");
        }
    }

    void element(Command command) {
        Bar bar = Bar.of(
                command.label(), command.label(), command.label(), OtherSection.named(""), OtherMaterial.named(""));
        if (!nodes.containsKey(bar.start().node())
                || !nodes.containsKey(bar.end().node())) {
            throw new Command.Malformed("names a node that is not defined");
        }
        if (truss) {
            bar = bar.withEnds(released(bar.start(), Fixity.HINGE), released(bar.end(), Fixity.HINGE));
        }
        if (!command.isDone() || bars.putIfAbsent(bar.name(), bar) != null) {
            throw new Command.Malformed("is not one new element with its two nodes");
        }
    }

    /** A material, which holds for the sections after it; or elements with their section or gamma angle. */
    void property(Command command, Consumer<String> leftOut) {
        StrProperties properties = new StrProperties(length, force, leftOut);
        if (!command.atNumber() && !command.word().equals("ALL")) {
            StatedMaterial stated = properties.material(command);
            material = stated.material();
            materialLabel = stated.name();
            return;
        }
        List<String> names = bars(command);
        Matcher gamma = GAMMA.matcher(command.rest());
        OptionalDouble angle = gamma.find()
                ? OptionalDouble.of(
                        Math.toRadians(Double.parseDouble(gamma.group(1).replace(',', '.'))))
                : OptionalDouble.empty();
        String rest = gamma.replaceFirst("").strip();
        if (rest.isEmpty() && angle.isEmpty()) {
            // The word before a bare list was no material, but something that is said of these elements.
            leftOut.accept("\"" + materialLabel + "\" for the elements on line " + command.line());
        }
        StrProperties.LabelledSection section = rest.isEmpty() ? null : properties.section(command, rest);
        for (String name : names) {
            bars.computeIfPresent(
                    name,
                    (same, bar) -> (section == null
                                    ? bar
                                    : bar.withSection(section.section(), material)
                                            .labelled(section.label(), materialLabel))
                            .withGamma(angle.orElse(bar.gamma())));
        }
    }

    /** Brackets change the member itself, which exported forces do not make up for. */
    void bracket(Command command) {
        command.takes("ELE");
        if (command.atNumber()) {
            Note note = RobotNote.BAR_PROPERTY_NOT_READ.note(
                    "It has a bracket, on line " + command.line() + " of the text file. Haunches are not checked.");
            bars(command).forEach(name -> bars.computeIfPresent(name, (same, bar) -> bar.noting(note)));
        }
    }

    /** The directions named are the free ones. */
    void support(Command command) {
        List<String> names = nodes(command);
        Fixity fixity = fixity(command);
        if (!command.isDone()) {
            throw new Command.Malformed("has \"" + command.rest() + "\" where UX to RZ or KX to HZ should be");
        }
        names.forEach(name -> supports.put(name, fixity));
    }

    void release(Command command) {
        command.takes("ELE");
        List<String> names = bars(command);
        while (!command.isDone()) {
            String end = command.keyword();
            if (!end.matches("ORI|END")) {
                throw new Command.Malformed("is not a release such as ELEments 2 ORIgin RY END RY");
            }
            Fixity fixity = fixity(command);
            names.forEach(name -> bars.computeIfPresent(
                    name,
                    (same, bar) -> end.equals("ORI")
                            ? bar.withEnds(released(bar.start(), fixity), bar.end())
                            : bar.withEnds(bar.start(), released(bar.end(), fixity))));
        }
    }

    List<String> nodes(Command command) {
        return listed(command, nodes.keySet(), "node");
    }

    List<String> bars(Command command) {
        return listed(command, bars.keySet(), "element");
    }

    double length(String name) {
        Bar bar = Objects.requireNonNull(bars.get(name));
        return Objects.requireNonNull(nodes.get(bar.end().node()))
                .minus(Objects.requireNonNull(nodes.get(bar.start().node())))
                .length();
    }

    Structure structure(List<LoadCase> cases, List<Load> loads, List<Combination> combinations) {
        return new Structure(
                plane ? Structure.Plane.XZ : Structure.Plane.SPACE, nodes, bars, supports, cases, loads, combinations);
    }

    /** A range may span gaps in the numbering, but a list must name something. */
    private List<String> listed(Command command, Set<String> defined, String what) {
        List<String> all = command.takes("ALL")
                ? List.copyOf(defined)
                : command.list().stream().map(String::valueOf).toList();
        listed += all.size();
        if (listed > MOST_LISTED) {
            throw new InputException(
                    TableNote.FILE_TOO_LARGE.note("The file's lists together name more than 5,000,000 numbers."));
        }
        List<String> names = all.stream().filter(defined::contains).toList();
        if (names.isEmpty()) {
            throw new Command.Malformed("names no " + what + " that is defined");
        }
        return names;
    }

    private Fixity fixity(Command command) {
        double[] six = Fixity.FIXED.toArray();
        boolean[] sprung = new boolean[6];
        while (FREE.contains(command.peek()) || SPRINGS.contains(command.peek())) {
            String keyword = command.keyword();
            int i = Math.max(FREE.indexOf(keyword), SPRINGS.indexOf(keyword));
            if (SPRINGS.contains(keyword)) {
                six[i] = Math.abs(command.number()) * (i < 3 ? force / length : force * length);
                sprung[i] = true;
            } else if (!sprung[i]) {
                six[i] = 0;
            }
        }
        return Fixity.of(six);
    }

    private static Bar.End released(Bar.End end, Fixity fixity) {
        return new Bar.End(end.node(), fixity, end.offset());
    }
}
