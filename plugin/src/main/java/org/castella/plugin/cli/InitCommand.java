package org.castella.plugin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Not built yet. */
@Command(name = "init", hidden = true)
final class InitCommand implements Callable<Integer> {
    @Mixin
    Common common = new Common();

    @Override
    public Integer call() {
        throw common.misuse("This command is not built yet.");
    }
}
