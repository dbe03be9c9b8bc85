package org.castella.engine.rules.opening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.castella.engine.check.Comparison;
import org.castella.engine.check.Subject;
import org.castella.engine.forces.Loading;
import org.castella.engine.member.Member;
import org.castella.engine.member.Opening;
import org.castella.engine.member.Web;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;

/** A beam's openings under its forces, and the checks at each opening and each length of web between them. */
final class Survey {
    private final PerforatedBeam beam;
    private final double length;
    private final Web web;
    private final List<Opening> openings;
    private final List<LoadedSpan> uls;
    private final List<LoadedSpan> sls;
    private final Map<Integer, Site> sites = new HashMap<>();

    private Survey(PerforatedBeam beam, double length, Web web, List<LoadedSpan> uls, List<LoadedSpan> sls) {
        this.beam = beam;
        this.length = length;
        this.web = web;
        this.uls = uls;
        this.sls = sls;
        openings = web.openings();
    }

    static Survey of(PerforatedBeam beam, Subject subject) {
        Member member = subject.member();
        return new Survey(
                beam, member.length(), member.web(), spans(subject.uls(), member), spans(subject.sls(), member));
    }

    /** The same beam and forces with some cells changed. */
    Survey changing(UnaryOperator<Opening> change) {
        return new Survey(
                beam,
                length,
                new Web(web.cells().stream().map(change).toList(), web.stiffeners(), web.setbacks()),
                uls,
                sls);
    }

    PerforatedBeam beam() {
        return beam;
    }

    double length() {
        return length;
    }

    Web web() {
        return web;
    }

    List<Opening> openings() {
        return openings;
    }

    List<LoadedSpan> uls() {
        return uls;
    }

    boolean hasServiceLoads() {
        return !sls.isEmpty();
    }

    Site site(int index) {
        return sites.computeIfAbsent(index, this::newSite);
    }

    void checkOpening(int index, CheckSink sink) {
        Site site = site(index);
        Cell cell = site.cell();
        Place place = site.place();
        sink.make(CheckId.OPENING_SHEAR, place, site.forces(), cell.shear()::strength);
        sink.make(
                CheckId.OPENING_BENDING,
                place,
                site.forces(),
                forces -> cell.bending().check(forces.centre()));
        sink.make(CheckId.OPENING_VIERENDEEL, place, site.forces(), cell.vierendeel()::check);
        sink.make(CheckId.OPENING_TEE_BUCKLING, place, site.forces(), cell.teeBuckling()::check);
        if (site.hasWideSide()) {
            sink.make(CheckId.OPENING_WEB_BUCKLING, place, site.forces(), forces -> {
                Comparison strut = cell.web().check(forces);
                Comparison panel = site.isIsolated() ? cell.shear().buckling(forces) : null;
                return panel == null ? strut : strut.worse(panel);
            });
        }
        anchorage(index)
                .flatMap(Anchorage::check)
                .ifPresent(check -> sink.make(CheckId.OPENING_STIFFENER, place, site.forces(), forces -> check));
        List<OpeningForces> service =
                sls.stream().map(span -> span.at(site.opening(), 0)).toList();
        sink.make(CheckId.OPENING_SWAY, place, service, cell.shear()::sway);
    }

    /** The web before this opening: an end post for index 0, and for the index past the last. */
    void checkWebBefore(int index, CheckSink sink) {
        if (openings.isEmpty()) {
            return;
        }
        if (index == 0 || index == openings.size()) {
            EndPostChecks.make(this, site(index == 0 ? 0 : index - 1), index == 0, sink);
        } else {
            PostChecks.make(this, site(index - 1), site(index), sink);
        }
    }

    /** Empty for an opening without stiffeners. */
    Optional<Anchorage> anchorage(int index) {
        return Optional.ofNullable(openings.get(index).stiffener()).map(flats -> new Anchorage(this, index, flats));
    }

    private Site newSite(int index) {
        Opening opening = openings.get(index);
        boolean first = index == 0;
        boolean last = index == openings.size() - 1;
        double before = opening.start()
                - (first ? web.setbacks().start() : openings.get(index - 1).end());
        double after =
                (last ? length - web.setbacks().end() : openings.get(index + 1).start()) - opening.end();
        Cell cell = beam.cell(opening, Outline.isSmall(opening, beam.section(), openings));
        double serviceShear = 0;
        for (LoadedSpan span : sls) {
            serviceShear = Math.max(
                    serviceShear, Math.abs(span.diagram().at(opening.x()).vz()));
        }
        List<OpeningForces> all = new ArrayList<>(uls.size());
        for (LoadedSpan span : uls) {
            all.add(span.at(opening, serviceShear));
        }
        return new Site(
                opening,
                Place.opening(web, opening),
                cell,
                before,
                after,
                all,
                Dominance.survivors(all, forces -> forces.effects(cell.tees())));
    }

    private static List<LoadedSpan> spans(List<Loading> loadings, Member member) {
        return loadings.stream().map(loading -> new LoadedSpan(loading, member)).toList();
    }
}
