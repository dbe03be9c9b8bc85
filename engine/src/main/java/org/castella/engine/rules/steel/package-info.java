/** EN 1993-1-1 and EN 1993-1-5: sections, webs and members. Internal. */
@NullMarked
package org.castella.engine.rules.steel;

import org.jspecify.annotations.NullMarked;
