package org.castella.engine.stations;

import org.castella.engine.forces.InternalForces;

/** The forces at one point of a bar. */
record Station(double x, InternalForces forces) {}
