/** Reads the member forces that another program exported, and finds their signs from equilibrium. Internal. */
@NullMarked
package org.castella.mappers.ifc.analytical.results;

import org.jspecify.annotations.NullMarked;
