/** Notes: what was assumed, skipped, out of range or wrong. Internal. */
@NullMarked
package org.castella.engine.base.note;

import org.jspecify.annotations.NullMarked;
