/** Runs the engine's solid model of a member in CalculiX, and writes the results as pictures and for ParaView. Internal. */
@NullMarked
package org.castella.mappers.calculix;

import org.jspecify.annotations.NullMarked;
