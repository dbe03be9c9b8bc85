/** The structural analysis view: bars, nodes, loads, combinations, and another program's results. Internal. */
@NullMarked
package org.castella.mappers.ifc.analytical;

import org.jspecify.annotations.NullMarked;
