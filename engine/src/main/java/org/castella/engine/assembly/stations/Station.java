package org.castella.engine.assembly.stations;

import org.castella.engine.model.forces.InternalForces;

/** The forces at one point of a bar. */
record Station(double x, InternalForces forces) {}
