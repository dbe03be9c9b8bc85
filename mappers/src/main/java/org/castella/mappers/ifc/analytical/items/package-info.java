/** Says which records belong to an analysis model, what kind they are, what they are called and where they lie. Internal. */
@NullMarked
package org.castella.mappers.ifc.analytical.items;

import org.jspecify.annotations.NullMarked;
