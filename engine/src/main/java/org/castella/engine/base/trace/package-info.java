/** Numbers that carry their formula. Internal. */
@NullMarked
package org.castella.engine.base.trace;

import org.jspecify.annotations.NullMarked;
