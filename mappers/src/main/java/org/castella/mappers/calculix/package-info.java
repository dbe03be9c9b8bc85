/** The engine's solid model to and from CalculiX, with its pictures and its file for ParaView. Internal. */
@NullMarked
package org.castella.mappers.calculix;

import org.jspecify.annotations.NullMarked;
