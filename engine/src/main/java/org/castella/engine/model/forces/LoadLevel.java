package org.castella.engine.model.forces;

/** Where on the section a transverse load acts. */
public enum LoadLevel {
    TOP,
    CENTRE,
    BOTTOM
}
