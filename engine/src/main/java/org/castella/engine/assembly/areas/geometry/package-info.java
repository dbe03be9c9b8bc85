/** Points, lines and polygons in a panel's plane, and the part of it that is loaded. Internal. */
@NullMarked
package org.castella.engine.assembly.areas.geometry;

import org.jspecify.annotations.NullMarked;
