package org.castella.mappers.ifc.physical;

import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Solid;

/**
 * An opening element or a voiding feature, in its host's coordinates.
 *
 * @param reference it only repeats a hole that the body should already have, as in the Reference View
 */
record Tool(Entity element, Solid solid, boolean reference) {}
