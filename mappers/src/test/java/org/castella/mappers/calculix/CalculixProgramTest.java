package org.castella.mappers.calculix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.castella.engine.base.note.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalculixProgramTest {
    @TempDir
    Path folder;

    @Test
    void theOptionComesBeforeTheVariableAndThatBeforeThePath() throws IOException {
        Path onPath = program("ccx_2.21");
        Path variable = program("variable");
        Path option = program("option");
        Map<String, String> both = Map.of("PATH", folder.toString(), "CASTELLA_CCX", variable.toString());
        assertThat(CalculixProgram.find(option, both::get)).isEqualTo(option);
        assertThat(CalculixProgram.find(null, both::get)).isEqualTo(variable);
        assertThat(CalculixProgram.find(null, Map.of("PATH", folder.toString())::get))
                .isEqualTo(onPath);
    }

    @Test
    void aRelativeFolderOnThePathIsPassedOver() throws IOException {
        program("ccx");
        String relative = Path.of("").toAbsolutePath().relativize(folder).toString();
        assertThatThrownBy(() -> CalculixProgram.find(null, Map.of("PATH", relative)::get))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("apt install calculix-ccx");
    }

    private Path program(String name) throws IOException {
        Path file = Files.createFile(folder.resolve(name));
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
