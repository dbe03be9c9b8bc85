package org.castella.mappers.calculix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.FeSolver;
import org.castella.engine.tasks.verify.Freedom;
import org.castella.engine.tasks.verify.SolidModel;
import org.castella.engine.tasks.verify.StressStrain;
import org.castella.engine.tasks.verify.mesh.SolidElement;
import org.castella.engine.tasks.verify.mesh.SolidMesh;
import org.castella.exchange.calculix.Deck;

/** Writes a solid model as CalculiX decks, in N, mm and MPa. Nodes and elements are numbered from 1. */
final class DeckWriter {
    /** This many forces share one spring of the loading chain. */
    private static final int LINK = 8;
    /** The ratio of the whole chain's flexibility to the member's. */
    private static final double CHAIN_FLEXIBILITY = 1e-3;

    /**
     * CalculiX 2.20 counts a spring twice in a buckling step. With a version that does not, this errs on the safe side.
     */
    private static final double SPRING_IN_BUCKLING = 0.5;

    private static final double GAUSS = 1 / Math.sqrt(3);
    private static final double GAUSS_OF_THREE = Math.sqrt(0.6);

    private final SolidModel model;
    private final String title;

    DeckWriter(SolidModel model, String title) {
        this.model = model;
        this.title = title;
    }

    /** The linear solution and the buckling modes, under a multiple of the forces. */
    Deck buckling(int modes, double multiple) {
        Deck deck = member(false);
        deck.card("STEP").card("BUCKLE").line(modes, 1e-6, 6 * modes + 12, 1000).card("CLOAD");
        model.forces().forEach((freedom, force) -> deck.line(freedom.node() + 1, axis(freedom), multiple * force));
        return deck.card("NODE FILE").words("U").card("EL FILE").words("S, NOE").card("END STEP");
    }

    /** The node whose reaction is {@link #chainForce} times the load factor. */
    int controlNode() {
        return model.mesh().nodes().size() + 2 * links().size();
    }

    /**
     * The force in the chain at a load factor of 1. It is as large as a nodal force, so that it does not upset the
     * solver's test of convergence.
     */
    double chainForce() {
        return model.forces().values().stream().mapToDouble(Math::abs).max().orElseThrow();
    }

    /** The nonlinear analysis, driven by one displacement so that it can pass a peak. */
    Deck collapse(FeSolver.Travel travel) {
        Deck deck = member(true);
        chain(deck, travel.stiffness());
        if (model.residual() != null) {
            residual(deck, model.residual());
        }
        List<Double> targets = travel.targets();
        deck.card("AMPLITUDE", "NAME=TRAVEL", "TIME=TOTAL TIME").line(0.0, 0.0);
        for (int i = 0; i < targets.size(); i++) {
            deck.line(i + 1.0, targets.get(i) / chainForce());
        }
        // The first, long increment has a step to itself, or the solver would extrapolate from it.
        for (double period : new double[] {1, targets.size() - 1}) {
            deck.card("STEP", "NLGEOM", "INC=150");
            deck.card("CONTROLS", "PARAMETERS=FIELD").line(0.01, 0.05);
            deck.card("CONTROLS", "PARAMETERS=TIME INCREMENTATION")
                    .words("5, 10, 9, 14, 12, 6, , 6")
                    .words("0.35, 0.5, 0.75, 0.85, , , 1.5");
            deck.card("STATIC").line(1.0, period, 0.01, 1.0);
            deck.card("BOUNDARY", "AMPLITUDE=TRAVEL").line(controlNode(), 1, 1, 1.0);
            deck.card("NODE FILE")
                    .words("U, RF")
                    .card("EL FILE")
                    .words("S, PEEQ, NOE")
                    .card("END STEP");
        }
        return deck;
    }

    private Deck member(boolean plastic) {
        Deck deck = new Deck().comment(title).comment("N, mm, MPa. x along the member, z towards its top flange.");
        SolidMesh mesh = model.mesh();
        deck.card("NODE", "NSET=MEMBER");
        for (int i = 0; i < mesh.nodes().size(); i++) {
            Vector3 at = mesh.nodes().get(i);
            deck.line(i + 1, at.x(), at.y(), at.z());
        }
        List<StressStrain> steels = model.steels().stream().distinct().toList();
        for (int s = 0; s < steels.size(); s++) {
            StressStrain steel = steels.get(s);
            String name = "STEEL" + (s + 1);
            for (int sides : new int[] {4, 3}) {
                elements(deck, name, steel, sides);
            }
            deck.card("MATERIAL", "NAME=" + name).card("ELASTIC").line(steel.elasticModulus(), StressStrain.POISSON);
            if (plastic) {
                deck.card("PLASTIC");
                steel.points().forEach(point -> deck.line(point.stress(), point.plasticStrain()));
            }
            deck.card("SOLID SECTION", "ELSET=" + name, "MATERIAL=" + name);
        }
        for (int i = 0; i < model.springs().size(); i++) {
            SolidModel.Spring spring = model.springs().get(i);
            deck.card("ELEMENT", "TYPE=SPRING2", "ELSET=HOLD" + (i + 1))
                    .line(
                            model.steels().size() + i + 1,
                            spring.first().node() + 1,
                            spring.second().node() + 1);
            deck.card("SPRING", "ELSET=HOLD" + (i + 1))
                    .line(axis(spring.first()), axis(spring.second()))
                    .line(spring.stiffness() * (plastic ? 1 : SPRING_IN_BUCKLING));
        }
        deck.card("BOUNDARY");
        model.held().forEach(freedom -> deck.line(freedom.node() + 1, axis(freedom), axis(freedom)));
        for (SolidModel.Tie tie : model.ties()) {
            List<Number> terms = new ArrayList<>(List.of(tie.follower().node() + 1, axis(tie.follower()), -1.0));
            tie.leaders().forEach((leader, share) -> terms.addAll(List.of(leader.node() + 1, axis(leader), share)));
            equation(deck, terms);
        }
        return deck;
    }

    private void elements(Deck deck, String set, StressStrain steel, int sides) {
        boolean first = true;
        for (int i = 0; i < model.steels().size(); i++) {
            SolidElement solid = model.mesh().elements().get(i);
            if (solid.sides() == sides && model.steels().get(i).equals(steel)) {
                if (first) {
                    deck.card("ELEMENT", sides == 4 ? "TYPE=C3D20R" : "TYPE=C3D15", "ELSET=" + set);
                }
                first = false;
                deck.line(
                        Stream.concat(Stream.of(i), solid.nodes().stream())
                                .map(n -> n + 1)
                                .toList(),
                        16);
            }
        }
    }

    /**
     * CalculiX has no arc-length method. One equation could tie a control node to the work of all the forces, but it
     * would fill the matrix. So the work is summed link by link, with a stiff spring after each: every spring carries
     * the same force, which keeps the loads in proportion.
     */
    private void chain(Deck deck, double stiffness) {
        List<List<Map.Entry<Freedom, Double>>> links = links();
        int base = model.mesh().nodes().size();
        double unit = chainForce();
        deck.comment("The loading chain: node " + controlNode() + " is moved, and its reaction over " + unit
                + " is the load factor.");
        deck.card("NODE", "NSET=CHAIN");
        for (int i = 1; i <= 2 * links.size(); i++) {
            deck.line(base + i, (double) i, 0.0, -100.0);
        }
        deck.card("ELEMENT", "TYPE=SPRING2", "ELSET=CHAIN");
        for (int i = 0; i < links.size(); i++) {
            deck.line(model.steels().size() + model.springs().size() + i + 1, base + 2 * i + 1, base + 2 * i + 2);
        }
        deck.card("SPRING", "ELSET=CHAIN").line(1, 1).line(unit * unit * stiffness * links.size() / CHAIN_FLEXIBILITY);
        deck.card("BOUNDARY").words("CHAIN, 2, 3");
        for (int i = 0; i < links.size(); i++) {
            List<Number> terms = new ArrayList<>(List.of(base + 2 * i + 1, 1, -1.0));
            if (i > 0) {
                terms.addAll(List.of(base + 2 * i, 1, 1.0));
            }
            links.get(i)
                    .forEach(force -> terms.addAll(
                            List.of(force.getKey().node() + 1, axis(force.getKey()), force.getValue() / unit)));
            equation(deck, terms);
        }
    }

    private List<List<Map.Entry<Freedom, Double>>> links() {
        List<Map.Entry<Freedom, Double>> forces = new ArrayList<>(model.forces().entrySet());
        forces.sort(Comparator.comparingDouble(
                force -> model.mesh().nodes().get(force.getKey().node()).x()));
        return IntStream.iterate(0, i -> i < forces.size(), i -> i + LINK)
                .mapToObj(i -> forces.subList(i, Math.min(i + LINK, forces.size())))
                .toList();
    }

    private void residual(Deck deck, SolidModel.Residual residual) {
        deck.card("INITIAL CONDITIONS", "TYPE=STRESS");
        for (int i = 0; i < model.steels().size(); i++) {
            boolean brick = model.mesh().elements().get(i).sides() == 4;
            for (int point = 0; point < (brick ? 8 : 9); point++) {
                int layer = point / (brick ? 4 : 3);
                double across = brick ? (2 * layer - 1) * GAUSS : (layer - 1) * GAUSS_OF_THREE;
                double stress = residual.at(i, (1 + across) / 2);
                if (stress != 0) {
                    deck.line(i + 1, point + 1, stress, 0.0, 0.0, 0.0, 0.0, 0.0);
                }
            }
        }
    }

    private static void equation(Deck deck, List<Number> terms) {
        deck.card("EQUATION").line(terms.size() / 3).line(terms, 12);
    }

    private static int axis(Freedom freedom) {
        return switch (freedom.axis()) {
            case X -> 1;
            case Y -> 2;
            case Z -> 3;
        };
    }
}
