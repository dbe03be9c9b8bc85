package org.castella.engine.tasks.load;

import java.util.Set;

/** Where the forces in a frame's bars come from. */
sealed interface ForceSource {
    /**
     * Another program's results, if there are any.
     *
     * @param typedCases the load cases of the project file's own loads, which the export is not expected to have
     */
    record Export(Set<String> typedCases) implements ForceSource {}

    /**
     * The built-in analysis.
     *
     * @param mustSucceed whether a frame that cannot be analysed is an error; if not, its members are incomplete
     */
    record OwnAnalysis(boolean mustSucceed) implements ForceSource {}
}
