package org.castella.engine.tasks.submodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Restates a frame's loads as nodal, point and spread loads in global axes and uniform temperatures, which every format
 * can hold.
 */
final class GlobalLoads {
    private GlobalLoads() {}

    static List<Load> of(Structure structure, Map<String, Member> memberOfBar, Consumer<Note> notes) {
        List<Load> loads = new ArrayList<>();
        for (Load load : structure.loads()) {
            if (load instanceof Load.Nodal) {
                loads.add(load);
            } else if (load instanceof Load.Point point) {
                UnaryOperator<Vector3> turn = toGlobal(
                        structure,
                        point.bar(),
                        point.direction() == Load.Direction.LOCAL ? Load.Direction.LOCAL : Load.Direction.GLOBAL);
                loads.add(new Load.Point(
                        load.loadCase(),
                        point.bar(),
                        point.x(),
                        turn.apply(point.force()),
                        turn.apply(point.moment()),
                        Load.Direction.GLOBAL,
                        point.level()));
            } else if (load instanceof Load.Spread spread) {
                UnaryOperator<Vector3> turn = toGlobal(structure, spread.bar(), spread.direction());
                double to = Math.min(spread.to(), structure.length(structure.bar(spread.bar())));
                loads.add(new Load.Spread(
                        load.loadCase(),
                        spread.bar(),
                        spread.from(),
                        to,
                        turn.apply(spread.start()),
                        turn.apply(spread.end()),
                        Load.Direction.GLOBAL,
                        spread.level()));
            } else if (load instanceof Load.SelfWeight weight) {
                for (Bar bar :
                        weight.bar().isEmpty() ? structure.bars().values() : List.of(structure.bar(weight.bar()))) {
                    Vector3 perLength = weight.factor()
                            .times(Material.GRAVITY
                                    * massPerLength(Objects.requireNonNull(memberOfBar.get(bar.name()))));
                    loads.add(new Load.Spread(
                            load.loadCase(),
                            bar.name(),
                            0,
                            structure.length(bar),
                            perLength,
                            perLength,
                            Load.Direction.GLOBAL,
                            LoadLevel.CENTRE));
                }
            } else if (load instanceof Load.Temperature heat) {
                if (heat.rise() != 0) {
                    loads.add(new Load.Temperature(load.loadCase(), heat.bar(), heat.rise(), 0));
                }
                if (heat.difference() != 0) {
                    notes.accept(omitted("the differences of temperature across bars", load));
                }
            } else if (load instanceof Load.Uncarried other) {
                notes.accept(omitted(other.description(), load));
            }
        }
        return loads;
    }

    private static Note omitted(String what, Load load) {
        return SubmodelNote.SUBMODEL_OMITS.note(
                "The sub-model leaves out " + what + " in case " + load.loadCase() + ".");
    }

    private static double massPerLength(Member member) {
        return member.mass() / member.length();
    }

    private static UnaryOperator<Vector3> toGlobal(Structure structure, String bar, Load.Direction direction) {
        Axes axes = structure.axes(structure.bar(bar)).orElseThrow();
        return switch (direction) {
            case GLOBAL -> load -> load;
            case LOCAL -> axes::toGlobal;
            case PROJECTED ->
                load -> new Vector3(
                        load.x() * axes.x().cross(Vector3.X).length(),
                        load.y() * axes.x().cross(Vector3.Y).length(),
                        load.z() * axes.x().cross(Vector3.Z).length());
        };
    }
}
