/** The sheets and rows of a SAF file, its units and axes, and what in it is not understood. Internal. */
@NullMarked
package org.castella.mappers.saf.file;

import org.jspecify.annotations.NullMarked;
