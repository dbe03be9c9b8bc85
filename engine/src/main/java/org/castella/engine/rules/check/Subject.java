package org.castella.engine.rules.check;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.FrameEffect;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.Member;

/**
 * A member as the rules see it.
 *
 * @param model the whole, for the rules that look at a member's neighbours
 */
public record Subject(LoadedMember loaded, Settings settings, LoadedModel model) {
    /** A member with no frame around it. */
    public static Subject alone(Member member, List<Loading> loadings, Settings settings) {
        LoadedMember loaded = LoadedMember.of(member, loadings);
        return new Subject(
                loaded,
                settings,
                new LoadedModel(Model.EMPTY.withSettings(settings), List.of(loaded), List.of(), List.of()));
    }

    /** Another member, or another reading of this one, in the same model. */
    public Subject with(LoadedMember other) {
        return new Subject(other, settings, model);
    }

    /** With no forces on the lengths that have another section. */
    public Subject ownForces() {
        return loaded.steps().isEmpty()
                ? this
                : with(loaded.withLoadings(loaded.loadings().stream()
                        .map(loading -> loading.withDiagram(loaded.own(loading.diagram())))
                        .toList()));
    }

    public Member member() {
        return loaded.member();
    }

    public List<Loading> uls() {
        return loadings(LimitState.ULS);
    }

    public List<Loading> sls() {
        return loadings(LimitState.SLS);
    }

    public Factors factors() {
        return Factors.of(settings);
    }

    /** Empty for imported forces and free-standing beams. */
    public Optional<FrameEffect> effect(String combination) {
        return loaded.effects().stream()
                .filter(effect -> effect.combination().equals(combination))
                .findFirst();
    }

    private List<Loading> loadings(LimitState limitState) {
        return loaded.loadings().stream()
                .filter(loading -> loading.limitState() == limitState)
                .toList();
    }
}
