package org.castella.collapse;

import static org.castella.collapse.FeCase.row;

import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.TeeSection;

/** Beams of the kinds for which the rules have no outside evidence. They are short, so that their openings govern. */
public final class UnprovenCases {
    private static final ISection STOCKY = ISection.of(500, 200, 10, 16, 0);
    private static final ISection USUAL = ISection.of(600, 190, 9, 15, 0);
    private static final ISection THIN_WEB = ISection.of(600, 200, 6.5, 16, 0);
    private static final ISection SLENDER = ISection.of(750, 220, 7.5, 16, 0);
    private static final ISection HEAVY_BOTTOM = new ISection(
            "600, top 160 x 12, web 8; bottom 260 x 20, web 11",
            new TeeSection(300, 160, 8, 12, 0),
            new TeeSection(300, 260, 11, 20, 0));
    private static final ISection HEAVY_TOP = new ISection(
            "600, top 240 x 20, bottom 160 x 12, web 9",
            new TeeSection(300, 240, 9, 20, 0),
            new TeeSection(300, 160, 9, 12, 0));

    private UnprovenCases() {}

    public static List<FeCase> all() {
        Stiffener both = new Stiffener(70, 10, 2, 10, 200, 5);
        Stiffener one = new Stiffener(80, 12, 1, 10, 200, 6);
        return List.of(
                beam("rectangular-1", 4500, STOCKY, rectangle(300, 600), 2, 2700),
                beam("rectangular-2", 7000, STOCKY, rectangle(350, 700), 2, 2000),
                beam("rectangular-3", 6000, USUAL, rectangle(420, 1050), 1, 0),
                beam("rectangular-4", 4400, USUAL, rectangle(300, 400), 4, 750),
                beam("rectangular-5", 4500, SLENDER, rectangle(400, 400), 2, 2500),
                beam("rectangular-6", 5000, SLENDER, rectangle(300, 750), 2, 2700),
                beam("elongated-1", 4500, STOCKY, elongated(350, 800), 2, 2600),
                beam("elongated-2", 4400, USUAL, elongated(380, 700), 4, 900),
                beam("elongated-3", 7000, USUAL, elongated(420, 1200), 2, 2400),
                beam("hexagonal-1", 4400, USUAL, hexagon(400, 462, 231), 6, 693),
                beam("hexagonal-2", 3000, USUAL, hexagon(400, 331, 100), 6, 431),
                beam("hexagonal-3", 4400, USUAL, hexagon(400, 540, 140), 6, 680),
                beam("hexagonal-4", 4600, SLENDER, hexagon(500, 490, 200), 6, 690),
                beam("sinusoidal-1", 5000, USUAL, sinusoid(400, 950, 200), 4, 1150),
                beam("sinusoidal-2", 4200, STOCKY, sinusoid(330, 750, 250), 4, 1000),
                beam("sinusoidal-3", 5000, SLENDER, sinusoid(480, 1000, 150), 4, 1150),
                beam("eccentric-1", 5000, USUAL, rectangle(300, 600).at(0, 80), 2, 2800),
                beam("eccentric-2", 5000, USUAL, rectangle(300, 600).at(0, -80), 2, 2800),
                beam("eccentric-3", 3600, USUAL, Opening.circular(0, 360).at(0, 60), 6, 500),
                beam("asymmetric-1", 3800, HEAVY_BOTTOM, Opening.circular(0, 400), 6, 540),
                beam("asymmetric-2", 5000, HEAVY_BOTTOM, rectangle(340, 650), 2, 2800),
                beam("asymmetric-3", 4400, HEAVY_TOP, elongated(380, 650), 4, 900),
                beam("stiffened-1", 5000, STOCKY, rectangle(300, 750).withStiffener(both), 2, 2700),
                beam("stiffened-2", 5000, STOCKY, rectangle(300, 750).withStiffener(one), 2, 2700),
                beam("stiffened-3", 7000, USUAL, rectangle(360, 1200).withStiffener(both), 2, 3000),
                beam("end-post-1", 3600, USUAL, Opening.circular(0, 400), 2, 3120),
                beam("end-post-2", 3600, SLENDER, Opening.circular(0, 500), 2, 2850),
                beam("end-post-3", 4000, USUAL, rectangle(300, 450), 2, 3310),
                beam("end-post-4", 3600, USUAL, hexagon(400, 430, 200), 2, 3010),
                // The rest have stocky stems or weak posts, so that a slender stem's low resistance cannot hide another
                // rule.
                beam("hexagonal-5", 4000, STOCKY, hexagon(360, 400, 220), 6, 620),
                beam("hexagonal-6", 3400, USUAL, hexagon(450, 370, 110), 8, 410),
                beam("hexagonal-7", 4000, THIN_WEB, hexagon(400, 320, 90), 8, 410),
                beam("hexagonal-8", 9000, STOCKY, hexagon(340, 360, 160), 5, 520),
                beam("elongated-4", 4400, USUAL, elongated(450, 600), 6, 660),
                beam("rectangular-7", 3600, STOCKY, rectangle(330, 300), 6, 420),
                beam("sinusoidal-4", 3600, STOCKY, sinusoid(360, 600, 120), 4, 680),
                beam("eccentric-4", 7000, STOCKY, Opening.circular(0, 300).at(0, 50), 3, 700),
                beam("asymmetric-4", 9000, HEAVY_BOTTOM, Opening.circular(0, 420), 5, 640),
                beam("stiffened-4", 4600, THIN_WEB, rectangle(320, 450).withStiffener(both), 4, 850),
                beam("stiffened-5", 9000, STOCKY, rectangle(300, 600).withStiffener(both), 2, 1500),
                beam("end-post-5", 3600, STOCKY, Opening.circular(0, 300), 2, 3000));
    }

    private static FeCase beam(String name, double span, ISection section, Opening opening, int count, double pitch) {
        List<Opening> openings = row(opening, span, count, pitch);
        Stiffener flats = opening.stiffener();
        String description = Numbers.text(span / 1000) + " m; " + section.name() + "; " + count + " "
                + opening.shape().label() + " " + Numbers.text(opening.height()) + " x "
                + Numbers.text(opening.length())
                + (opening.flat() > 0 ? ", flat " + Numbers.text(opening.flat()) : "")
                + (count > 1 ? " at " + Numbers.text(pitch) : "")
                + (opening.offset() != 0 ? ", offset " + Numbers.text(opening.offset()) : "")
                + (flats == null
                        ? ""
                        : ", flats " + flats.sides() + " x " + Numbers.text(flats.width()) + " x "
                                + Numbers.text(flats.thickness()))
                + "; end post " + Numbers.text(openings.get(0).start());
        return FeCase.beam(name, description, span, section, 355, openings);
    }

    private static Opening rectangle(double height, double length) {
        return Opening.rectangular(0, height, length);
    }

    private static Opening elongated(double height, double length) {
        return Opening.of(OpeningShape.ELONGATED, 0, height, length, 0);
    }

    private static Opening hexagon(double height, double length, double flat) {
        return Opening.of(OpeningShape.HEXAGONAL, 0, height, length, flat);
    }

    private static Opening sinusoid(double height, double length, double flat) {
        return Opening.of(OpeningShape.SINUSOIDAL, 0, height, length, flat);
    }
}
