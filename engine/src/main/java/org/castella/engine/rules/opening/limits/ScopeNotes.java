package org.castella.engine.rules.opening.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.member.Web;
import org.castella.engine.rules.opening.beam.LoadedOpenings;
import org.castella.engine.rules.opening.beam.PlacedOpening;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.OpeningNote;
import org.castella.engine.rules.opening.common.OpeningWords;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.castella.engine.rules.opening.tees.TeeBuckling;

/** The notes on a beam with openings: what lies outside the standard's scope, and what the checks assume. */
public final class ScopeNotes {
    private static final double SLENDEREST_WEB = 121;

    private ScopeNotes() {}

    public static List<Note> notes(LoadedOpenings beam) {
        List<Note> notes = new ArrayList<>();
        SolidBeam solid = beam.solid();
        if (solid.webSlenderness() > SLENDEREST_WEB) {
            notes.add(OpeningNote.WEB_OUT_OF_SCOPE.note("h_w/t_w is "
                    + Numbers.text(solid.section().hw() / solid.section().tw()) + ", more than 121 ε = "
                    + Numbers.text(SLENDEREST_WEB * solid.web().epsilon().value()) + " (prEN 1993-1-13, 1.1.1)."));
        }
        axialForce(beam).ifPresent(notes::add);
        notes.addAll(OpeningProportions.notes(beam));
        notes.addAll(stiffenerDetails(beam));
        Web web = beam.web();
        about(web, cell -> !cell.filled() && cell.ring())
                .ifPresent(which -> notes.add(
                        OpeningNote.RING_STIFFENER_IGNORED.note("No credit is taken for the ring at " + which + ".")));
        about(web, cell -> !cell.filled() && cell.shape() == OpeningShape.RECTANGULAR && cell.cornerRadius() == 0)
                .ifPresent(which -> notes.add(OpeningNote.CORNER_RADIUS_ASSUMED.note(
                        "No corner radius is given for " + which + "; the rules assume at least 10 mm.")));
        if (beam.sls().isEmpty()) {
            about(web, cell -> !cell.filled() && cell.shape() != OpeningShape.CIRCULAR)
                    .ifPresent(which -> notes.add(OpeningNote.SWAY_NOT_CHECKED.note(
                            "There are no SLS forces, so the sway across " + which + " is not checked.")));
        }
        return notes;
    }

    public static Optional<Note> filledCells(Web web) {
        return about(web, Opening::filled)
                .map(which ->
                        OpeningNote.FILLED_CELLS_ASSUMED.note("The infill of " + which + " is taken as solid web."));
    }

    private static Optional<String> about(Web web, Predicate<Opening> concerned) {
        List<Integer> numbers =
                web.cells().stream().filter(concerned).map(web::numberOf).toList();
        return numbers.isEmpty() ? Optional.empty() : Optional.of(OpeningWords.named(numbers));
    }

    private static Optional<Note> axialForce(LoadedOpenings beam) {
        double most = TeeBuckling.AXIAL_THRESHOLD;
        OpeningForces worst = null;
        for (int i = 0; i < beam.openings().size(); i++) {
            PlacedOpening placed = beam.placed(i);
            for (OpeningForces forces : placed.governing()) {
                double ratio = placed.resistances()
                        .bending()
                        .axialRatio(forces.centre().n());
                if (ratio > most && !placed.resistances().small()) {
                    most = ratio;
                    worst = forces;
                }
            }
        }
        return worst == null
                ? Optional.empty()
                : Optional.of(
                        OpeningNote.AXIAL_FORCE_AT_OPENINGS.note(
                                "The axial force of "
                                        + Unit.KN.text(Math.abs(worst.centre().n())) + " under " + worst.combination()
                                        + " is " + Numbers.fixed(100 * most, 1)
                                        + " % of the net section's resistance; prEN 1993-1-13 is written for beams, with about 2 % at most."));
    }

    private static List<Note> stiffenerDetails(LoadedOpenings beam) {
        Map<String, List<Integer>> byDetail = new LinkedHashMap<>();
        for (int i = 0; i < beam.openings().size(); i++) {
            Stiffener flats = beam.openings().get(i).stiffener();
            int number = beam.placed(i).place().number();
            if (flats != null && (flats.anchorage() == 0 || flats.weld() == 0)) {
                beam.anchorage(i)
                        .ifPresent(anchorage -> byDetail.computeIfAbsent(
                                        OpeningWords.details(anchorage.detailed()), key -> new ArrayList<>())
                                .add(number));
            }
        }
        List<Note> notes = new ArrayList<>();
        byDetail.forEach((details, numbers) -> notes.add(OpeningNote.STIFFENER_DETAILS_ASSUMED.note(
                "The flats at " + OpeningWords.named(numbers) + " are taken to run " + details + ".")));
        return notes;
    }
}
