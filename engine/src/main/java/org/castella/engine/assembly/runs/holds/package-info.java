/** Finds which nodes of a line of bars are held in the web's plane, sideways and against twist. Internal. */
@NullMarked
package org.castella.engine.assembly.runs.holds;

import org.jspecify.annotations.NullMarked;
