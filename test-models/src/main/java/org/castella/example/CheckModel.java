package org.castella.example;

import java.nio.file.Path;
import org.castella.api.Calculation;
import org.castella.api.Castella;
import org.castella.api.CheckedMember;

/** Checks the model in the first argument, and writes the outputs into the second. */
public final class CheckModel {
    private CheckModel() {}

    public static void main(String[] args) {
        Calculation calculation = Castella.check(Path.of(args[0]));
        for (CheckedMember member : calculation.members()) {
            System.out.println(member.name() + ": " + member.verdict() + ", " + member.utilisation());
        }
        calculation.writeTo(Path.of(args[1]));
    }
}
