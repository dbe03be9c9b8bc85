/** The shapes of cross-sections, and their properties. Internal. */
@NullMarked
package org.castella.engine.model.section;

import org.jspecify.annotations.NullMarked;
