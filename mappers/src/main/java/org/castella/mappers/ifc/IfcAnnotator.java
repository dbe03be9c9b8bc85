package org.castella.mappers.ifc;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.model.member.Opening;
import org.castella.engine.result.Check;
import org.castella.engine.result.Excluded;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Place;
import org.castella.engine.result.Results;
import org.castella.exchange.ifc.Annotations;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.IfcUnits;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.Annotator;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.source.IfcNote;

/** Writes a copy of an IFC file in which each member and opening has its results, and each member a colour. */
public final class IfcAnnotator implements Annotator {
    private static final String PROPERTY_SET = "Castella_Check";
    private static final Pattern MEMBERS =
            Pattern.compile("IFC(BEAM|COLUMN|MEMBER)(STANDARDCASE)?|IFCSTRUCTURALCURVEMEMBER.*");
    private static final Pattern OPENINGS = Pattern.compile("IFCOPENING.*|IFCVOIDINGFEATURE");

    @Override
    public Optional<String> outputName(InputFile file) {
        return IfcImporter.isIfc(file) ? Optional.of(file.stem() + ".checked.ifc") : Optional.empty();
    }

    @Override
    public void annotate(InputFile file, Results results, OutputStream out) throws IOException {
        try {
            annotate(IfcFile.read(file.path()), outcomes(results), out);
        } catch (StepException fault) {
            throw new InputException(IfcNote.IFC_UNREADABLE.note(fault.reason()).at(file.name()));
        }
    }

    private static void annotate(IfcFile ifc, Map<String, ObjectResult> outcomes, OutputStream out) throws IOException {
        double millimetres = 1000 * new IfcUnits(ifc).of("LENGTHUNIT").orElse(1);
        Annotations annotations = new Annotations(ifc, PROPERTY_SET);
        Map<Entity, ObjectResult> members = new LinkedHashMap<>();
        for (Entity object : ifc.all(MEMBERS.asMatchPredicate().or(OPENINGS.asMatchPredicate()))) {
            ObjectResult outcome = outcomes.get(object.text(IfcFile.GLOBAL_ID));
            if (outcome != null) {
                annotations.describe(object, outcome.properties(millimetres));
                if (MEMBERS.matcher(object.type()).matches()) {
                    members.put(object, outcome);
                }
            }
        }
        // The worst first, since members that share a body share its colour.
        members.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingInt(ObjectResult::rank)
                        .thenComparingDouble(ObjectResult::utilisation)
                        .reversed()))
                .forEach(member ->
                        annotations.colour(member.getKey(), member.getValue().colour()));
        annotations.writeTo(out);
    }

    /** The result for each object, by its GlobalId. */
    private static Map<String, ObjectResult> outcomes(Results results) {
        Map<String, ObjectResult> outcomes = new HashMap<>();
        for (MemberResult result : results.members()) {
            ObjectResult outcome = ObjectResult.of(result);
            result.member().ids().forEach(id -> outcomes.merge(id, outcome, ObjectResult::with));
            Map<Integer, List<Check>> atOpenings = result.checks().stream()
                    .filter(check -> check.place().kind() == Place.Kind.OPENING)
                    .collect(Collectors.groupingBy(check -> check.place().number()));
            for (Opening opening : result.member().openings()) {
                if (!opening.id().isEmpty()) {
                    List<Check> checks =
                            atOpenings.getOrDefault(result.member().web().numberOf(opening), List.of());
                    outcomes.merge(opening.id(), ObjectResult.of(result, checks), ObjectResult::with);
                }
            }
        }
        for (Excluded one : results.excluded()) {
            Stream.concat(
                            one.member().ids().stream(),
                            one.member().openings().stream().map(Opening::id))
                    .filter(id -> !id.isEmpty())
                    .forEach(id -> outcomes.merge(id, ObjectResult.of(one), ObjectResult::with));
        }
        return outcomes;
    }
}
