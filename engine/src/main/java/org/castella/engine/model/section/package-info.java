/** Cross-sections and the catalogue. Internal. */
@NullMarked
package org.castella.engine.model.section;

import org.jspecify.annotations.NullMarked;
