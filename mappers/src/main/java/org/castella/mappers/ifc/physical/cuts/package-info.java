/** Measures one member's body by slicing it: its section, its axis, its openings, its copes and its bolt holes. Internal. */
@NullMarked
package org.castella.mappers.ifc.physical.cuts;

import org.jspecify.annotations.NullMarked;
