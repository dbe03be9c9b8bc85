package org.castella.engine.rules.opening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Web;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.check.WholeRun;
import org.castella.engine.rules.opening.posts.EndPostChecks;
import org.castella.engine.rules.opening.posts.PostChecks;
import org.castella.engine.rules.opening.remedies.Anchorage;
import org.castella.engine.rules.steel.torsion.OpenTorsion;

/** A beam's openings under its forces, and the checks at each opening and each length of web between them. */
public final class LoadedOpenings {
    private final PerforatedBeam beam;
    private final double length;
    private final Web web;
    private final List<Opening> openings;
    private final List<LoadedSpan> uls;
    private final List<LoadedSpan> sls;
    private final Map<Integer, PlacedOpening> sites = new HashMap<>();

    private LoadedOpenings(PerforatedBeam beam, double length, Web web, List<LoadedSpan> uls, List<LoadedSpan> sls) {
        this.beam = beam;
        this.length = length;
        this.web = web;
        this.uls = uls;
        this.sls = sls;
        openings = web.openings();
    }

    static LoadedOpenings of(PerforatedBeam beam, Subject subject) {
        Member member = subject.member();
        List<Loading> uls =
                subject.uls().stream().map(OpenTorsion.of(subject)::onFlanges).toList();
        return new LoadedOpenings(
                beam, member.length(), member.web(), spans(uls, subject), spans(subject.sls(), subject));
    }

    /** The same beam and forces with some cells changed. */
    public LoadedOpenings changing(UnaryOperator<Opening> change) {
        return new LoadedOpenings(
                beam,
                length,
                new Web(web.cells().stream().map(change).toList(), web.stiffeners(), web.setbacks()),
                uls,
                sls);
    }

    public PerforatedBeam beam() {
        return beam;
    }

    public double length() {
        return length;
    }

    public Web web() {
        return web;
    }

    public List<Opening> openings() {
        return openings;
    }

    public List<LoadedSpan> uls() {
        return uls;
    }

    public boolean hasServiceLoads() {
        return !sls.isEmpty();
    }

    public PlacedOpening site(int index) {
        return sites.computeIfAbsent(index, this::newSite);
    }

    public void checkOpening(int index, CheckSink sink) {
        PlacedOpening site = site(index);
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
    public void checkWebBefore(int index, CheckSink sink) {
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
    public Optional<Anchorage> anchorage(int index) {
        return Optional.ofNullable(openings.get(index).stiffener()).map(flats -> new Anchorage(this, index, flats));
    }

    private PlacedOpening newSite(int index) {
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
        return new PlacedOpening(
                opening,
                Place.opening(web, opening),
                cell,
                before,
                after,
                all,
                Dominance.survivors(all, forces -> forces.effects(cell.tees())));
    }

    private static List<LoadedSpan> spans(List<Loading> loadings, Subject subject) {
        Optional<WholeRun> run = WholeRun.of(subject);
        return loadings.stream()
                .map(loading -> new LoadedSpan(
                        loading,
                        subject.member(),
                        run.map(whole -> whole.arriving(loading)).orElse(List.of())))
                .toList();
    }
}
