/** Shares a loaded area among its bearers, one way or two ways. Internal. */
@NullMarked
package org.castella.engine.assembly.areas.sharing;

import org.jspecify.annotations.NullMarked;
