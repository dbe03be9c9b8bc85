/** Reads IFC's placements, curves and bodies in millimetres, and slices the bodies with planes. Internal. */
@NullMarked
package org.castella.mappers.ifc.geometry;

import org.jspecify.annotations.NullMarked;
