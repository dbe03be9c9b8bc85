package org.castella.mappers.project.writer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.member.Member;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.project.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written of a member is read back as the same member. */
class ProjectWriterTest {
    private static Member member(String yaml) {
        return Pipeline.load(Projects.model(yaml), Pipeline.Analysis.NEVER, new Problems())
                .members()
                .get(0)
                .member();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IPE 400",
                "{parent: IPE 400, h: 580}",
                "{shape: I, h: 500, b: 200, tw: 10, tf: 16, r: 12, bottom: {b: 300, tf: 20}}",
                "{shape: T, h: 150, b: 120, tw: 8, tf: 12, r: 10}",
                "{shape: channel, h: 200, b: 75, tw: 8.5, tf: 11.5, r: 11, toeRadius: 6, slope: 0.08}",
                "{shape: angle, h: 120, b: 80, t: 9, r: 11, toeRadius: 5}",
                "{shape: double-angle, h: 120, b: 80, t: 9, gap: 12}",
                "{shape: flat, h: 100, b: 12}",
                "{shape: rod, d: 24}",
                "{shape: tube, d: 170, t: 7, coldFormed: false}",
                "{shape: box, h: 210, b: 110, t: 7}",
                "{shape: filled-tube, d: 400, t: 8, concrete: C30/37, bars: {count: 8, diameter: 20, cover: 30}}"
            })
    void aSectionSurvives(String section) {
        Member given = member("members: {name: B1, span: 6 m, steel: S355, section: " + section + "}");
        MemberDescription read = Projects.model("members: " + ProjectWriter.entryJson(given))
                .descriptions()
                .get(0);
        assertThat(read.section()).isEqualTo(given.section());
        assertThat(read.material()).isEqualTo(given.material());
    }

    @Test
    void aWebReplacesTheOldOneAndAllElseIsKept() {
        Member sized = member("""
                members:
                  - name: B1
                    span: 9 m
                    section: IPE 600
                    steel: S355
                    stiffeners: {at: [300, 8700], width: 90, thickness: 12, sides: 2}
                    openings:
                      - {shape: rectangular, height: 250, length: 500, cornerRadius: 30, at: 1200, offset: -40,
                         stiffener: {width: 80, thickness: 10, gap: 0, anchorage: 250, weld: 5}}
                      - {shape: hexagonal, height: 360, length: 400, flat: 200, at: 3000, spacing: 600, count: 4, filled: 2}
                """);
        ProjectFile old = Projects.parse(
                "members: {name: B1, span: 9 m, section: IPE 300, steel: S275, openings: {shape: circular, height: 99, at: 4 m}}");
        Member read = member(ProjectWriter.withMembers(old, List.of(), List.of(sized)));
        assertThat(read.web()).isEqualTo(sized.web());
        assertThat(read.section().name()).isEqualTo("IPE 600");
        assertThat(read.material().name()).isEqualTo("S275");
    }
}
