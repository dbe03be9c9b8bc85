package org.castella.engine.rules.joint;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.structure.Vector3;

/**
 * A joint of braces with a chord, at one node or at several that are close together.
 *
 * @param chords the chord as it leaves each node, either way
 * @param truss a brace is a tie or a strut; else this is a connection of a frame
 */
record TubeJoint(String node, List<TubeArm> chords, List<TubeArm> braces, boolean truss) {
    /** Braces less than 10° apart round the chord lie in one plane. */
    private static final double ONE_PLANE = Math.cos(Math.toRadians(10));

    /** Braces within 2° of square to the chord make T and N joints. */
    private static final double SQUARE = Math.sin(Math.toRadians(88));

    /** The chord; its thinnest part, if it changes at the joint. */
    TubeArm chord() {
        return Collections.min(chords, Comparator.comparingDouble(TubeArm::t).thenComparingDouble(arm -> -arm.d()));
    }

    Vector3 axis() {
        return chords.get(0).direction();
    }

    Vector3 point() {
        return chords.get(0).point();
    }

    TubeJoint with(TubeJoint other) {
        return new TubeJoint(
                node,
                Stream.concat(chords.stream(), other.chords.stream()).toList(),
                Stream.concat(braces.stream(), other.braces.stream()).distinct().toList(),
                truss || other.truss);
    }

    /** The chord as it leaves the whole joint along its axis (1) or against it (-1); empty where it ends. */
    Optional<TubeArm> side(int sign) {
        double last = chords.stream()
                .mapToDouble(arm -> sign * along(arm.point()))
                .max()
                .orElseThrow();
        return chords.stream()
                .filter(arm -> sign * arm.direction().dot(axis()) > 0 && sign * along(arm.point()) > last - 1)
                .findFirst();
    }

    boolean isAtChordEnd() {
        return side(1).isEmpty() || side(-1).isEmpty();
    }

    double sine(TubeArm brace) {
        return Math.min(1, brace.direction().cross(axis()).length());
    }

    /** The unit vector that is square to the plane of brace and chord. */
    Vector3 normal(TubeArm brace) {
        return brace.direction().cross(axis()).unit();
    }

    Optional<TubeArm> partner(TubeArm brace) {
        return braces.stream().filter(other -> !other.equals(brace)).findFirst();
    }

    String kind() {
        boolean square = braces.stream().anyMatch(brace -> sine(brace) > SQUARE);
        return braces.size() == 1 ? (square ? "T" : "Y") : square ? "N" : "K";
    }

    /** Why the rules for T, Y, K and N joints do not cover it. */
    Optional<String> obstacle() {
        List<TubeArm> all = Stream.concat(chords.stream(), braces.stream()).toList();
        Material material = chord().member().material();
        if (all.stream().anyMatch(arm -> arm.member().section() instanceof RectangularTube)) {
            return Optional.of("it has a rectangular tube");
        }
        if (all.stream().anyMatch(arm -> arm.member().section() instanceof FilledTube)) {
            return Optional.of("it has a filled tube");
        }
        if (material instanceof OtherMaterial
                || all.stream().anyMatch(arm -> arm.member().material().getClass() != material.getClass())) {
            return Optional.of("its tubes are not all of steel, or all of aluminium");
        }
        if (all.stream().anyMatch(arm -> arm.member().material() instanceof Aluminium alloy && !alloy.isWelded())) {
            return Optional.of("one of its tubes is given as not welded");
        }
        if (braces.stream().anyMatch(brace -> brace.isAlong(axis()))) {
            return Optional.of("a brace lies along the chord");
        }
        Vector3 normal = normal(braces.get(0));
        if (braces.stream().anyMatch(brace -> Math.abs(normal(brace).dot(normal)) < ONE_PLANE)) {
            return Optional.of("it is multiplanar");
        }
        if (braces.stream().anyMatch(brace -> normal(brace).dot(normal) < 0)) {
            return Optional.of("it is an X joint, with tubes on both sides of the chord");
        }
        if (braces.size() > 2) {
            return Optional.of("it is a KT joint, with " + braces.size() + " braces");
        }
        return braces.stream()
                        .anyMatch(brace -> Math.abs(brace.point().minus(point()).dot(normal)) > 0.05 * chord().d())
                ? Optional.of("a brace is offset sideways from the chord's axis")
                : Optional.empty();
    }

    /** The gap between the toes of two braces, on the chord's face; negative where they overlap. */
    double gap() {
        TubeArm a = braces.get(0);
        TubeArm b = braces.get(1);
        return Math.abs(crossing(a) - crossing(b)) - a.d() / (2 * sine(a)) - b.d() / (2 * sine(b));
    }

    /** From the chord's axis to where the axes of two braces with this gap meet, positive away from them; NaN unless they converge. */
    double eccentricity(double gap) {
        TubeArm a = braces.get(0);
        TubeArm b = braces.get(1);
        double spread = Math.signum(crossing(a) - crossing(b)) * (cotangent(a) - cotangent(b));
        return spread < 1e-3
                ? Double.NaN
                : (gap + a.d() / (2 * sine(a)) + b.d() / (2 * sine(b))) / spread - chord().d() / 2;
    }

    /** Where along the chord a brace's axis passes through its face. */
    private double crossing(TubeArm brace) {
        double height = brace.point().minus(point()).dot(axis().cross(normal(brace)));
        return along(brace.point()) + (chord().d() / 2 - height) * cotangent(brace);
    }

    private double cotangent(TubeArm brace) {
        return brace.direction().dot(axis()) / sine(brace);
    }

    private double along(Vector3 at) {
        return at.minus(point()).dot(axis());
    }
}
