/** Numbers that carry their formula. Internal. */
@NullMarked
package org.castella.engine.trace;

import org.jspecify.annotations.NullMarked;
