package org.castella.engine.forces;

/** Where on the section a transverse load acts. */
public enum LoadLevel {
    TOP,
    CENTRE,
    BOTTOM
}
