package org.castella.api.spi;

import java.io.IOException;
import java.nio.file.Path;

/** Reads another program's bars and forces. It is asked about each input before Castella's own readers are. */
public interface ForceImporter {
    /**
     * Tells whether a file is of its kind.
     *
     * @param head the file's first few kilobytes, as ISO 8859-1
     */
    boolean accepts(Path file, String head);

    /**
     * Reads a file that it accepted.
     *
     * @throws IOException with a sentence for the user, if the file is wrong
     */
    void read(Path file, Sink sink) throws IOException;

    /** Takes what is read. Castella implements it, and may add methods. */
    interface Sink {
        /** Adds a bar. Its section and grade are names as in a project file, and may be empty. */
        void bar(String name, double length, String section, String grade);

        /**
         * Adds the forces at one point of a bar. Between points they are rebuilt by equilibrium.
         *
         * @param ultimate true for a ULS combination, false for an SLS one
         */
        void forces(String bar, String combination, boolean ultimate, double x, Forces forces);
    }
}
