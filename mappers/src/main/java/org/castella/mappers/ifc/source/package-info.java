/** What the readers of the analysis model and of the physical model share: units, notes, sections and materials. Internal. */
@NullMarked
package org.castella.mappers.ifc.source;

import org.jspecify.annotations.NullMarked;
