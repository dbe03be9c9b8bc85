/** Cross-sections and the catalogue. Internal. */
@NullMarked
package org.castella.engine.section;

import org.jspecify.annotations.NullMarked;
