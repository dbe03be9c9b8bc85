/** Reads the nodes, members, sections, materials, hinges and supports of a SAF file. Internal. */
@NullMarked
package org.castella.mappers.saf.members;

import org.jspecify.annotations.NullMarked;
