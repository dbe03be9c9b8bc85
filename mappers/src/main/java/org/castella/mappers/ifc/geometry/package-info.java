/** IFC's solids in millimetres, and plane cuts through them, which is all the geometry that a beam's reading needs. Internal. */
@NullMarked
package org.castella.mappers.ifc.geometry;

import org.jspecify.annotations.NullMarked;
