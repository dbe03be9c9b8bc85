/** Reads an analysis model's nodes, supports and bars, with their axes, releases and offsets. Internal. */
@NullMarked
package org.castella.mappers.ifc.analytical.frame;

import org.jspecify.annotations.NullMarked;
