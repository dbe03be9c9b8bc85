package org.castella.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Sources;

/** Input files read as far as members with their forces, without the checks. */
public record Imported(LoadedModel model) {
    public static Imported of(Path... files) {
        return new Imported(Job.of(Sources.read(List.of(files)), Pipeline.Analysis.IF_NEEDED, List.of())
                .loaded());
    }

    /** Each text becomes a file in a new folder under the given one. */
    public static Imported ofTexts(Path folder, String... texts) throws IOException {
        Path own = Files.createTempDirectory(folder, "in");
        for (int i = 0; i < texts.length; i++) {
            Files.writeString(own.resolve("t" + i + (texts[i].startsWith("format") ? ".yaml" : ".csv")), texts[i]);
        }
        return of(own);
    }

    public LoadedMember member(String name) {
        return model.members().stream()
                .filter(loaded -> loaded.member().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public List<Loading> loadings(String member, String combination) {
        return member(member).loadings().stream()
                .filter(loading -> loading.combination().equals(combination))
                .toList();
    }

    public InternalForces at(String member, String combination, double x) {
        return loadings(member, combination).get(0).at(x);
    }

    public List<String> codes(String member) {
        return member(member).member().notes().stream()
                .map(note -> note.kind().code())
                .toList();
    }

    public List<String> codes() {
        return model.notes().stream().map(note -> note.kind().code()).toList();
    }
}
