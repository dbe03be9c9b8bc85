/** IFC in and out. Internal. */
@NullMarked
package org.castella.mappers.ifc;

import org.jspecify.annotations.NullMarked;
