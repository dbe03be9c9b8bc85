package org.castella.mappers.saf.members;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.mappers.saf.file.SafRow;

/** Finds a manufactured profile in the catalogue, and checks it against the form code and description of its row. */
final class ManufacturedProfiles {
    private static final Set<Integer> NOT_ROLLED = descriptions("NOT_ROLLED");
    private static final Set<Integer> COLD_TUBES = descriptions("COLD_TUBE");
    private static final Set<Integer> HOT_TUBES = descriptions("HOT_TUBE");

    private ManufacturedProfiles() {}

    /** Empty if the catalogue lacks it; refused if the catalogue's section of that name is of another kind. */
    static Optional<TurnedSection> of(SafRow row, String name, boolean coldFormed) {
        // RFEM adds the standard and the maker behind bars.
        Section section = Sections.find(name)
                .or(() -> Sections.find(name.replaceAll("\\s\\|\\s.*", "")))
                .orElse(null);
        if (section == null) {
            return Optional.empty();
        }
        int form = (int) row.plain("Form code", 0);
        int description = (int) row.plain("Description ID of the profile", 0);
        if (!fits(form, section)) {
            throw row.error("Form code", "is not the form of the catalogue's " + section.name());
        }
        if (isSpecial(row) || (coldFormed && ParametricShapes.isBentFromStrip(section))) {
            throw row.error("Profile", "is cold-formed or special, and not the rolled " + section.name());
        }
        boolean cold = coldFormed || COLD_TUBES.contains(description);
        boolean upsideDown = section instanceof ISection shape
                ? (form == 14 && shape.top().b() > shape.bottom().b())
                        || (form == 15 && shape.top().b() < shape.bottom().b())
                : form == 6 || form == 11 || form == 12;
        return Optional.of(TurnedSection.drawn(
                cold || HOT_TUBES.contains(description) ? made(section, cold) : section,
                form == 10 || form == 12 || form == 13,
                upsideDown,
                row.conventions()));
    }

    static boolean isSpecial(SafRow row) {
        return NOT_ROLLED.contains((int) row.plain("Description ID of the profile", 0));
    }

    private static Set<Integer> descriptions(String make) {
        return DataFile.rows(ManufacturedProfiles.class, "profile-descriptions.txt", 2).stream()
                .filter(row -> row.get(0).equals(make))
                .flatMap(row -> Arrays.stream(row.get(1).split(" +", -1)))
                .map(Integer::valueOf)
                .collect(Collectors.toSet());
    }

    private static boolean fits(int form, Section section) {
        return switch (form) {
            case 0 -> true;
            case 1, 14, 15 -> section instanceof ISection;
            case 2 -> section instanceof RectangularTube;
            case 3 -> section instanceof CircularTube;
            case 4, 10, 11, 12 -> section instanceof Angle;
            case 5, 13 -> section instanceof Channel;
            case 6, 9 -> section instanceof TeeSection;
            case 7 -> section instanceof FlatBar;
            case 8 -> section instanceof RoundBar;
            default -> false;
        };
    }

    private static Section made(Section section, boolean cold) {
        if (section instanceof RectangularTube box) {
            return new RectangularTube(box.h(), box.b(), box.t(), cold);
        }
        return section instanceof CircularTube tube ? new CircularTube(tube.d(), tube.t(), cold) : section;
    }
}
