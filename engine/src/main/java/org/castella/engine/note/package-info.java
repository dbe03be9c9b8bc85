/** Notes: what was assumed, skipped, out of range or wrong. Internal. */
@NullMarked
package org.castella.engine.note;

import org.jspecify.annotations.NullMarked;
