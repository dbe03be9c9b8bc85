/** Generated everyday frames, the changes that must not help them, and a buckling analysis that judges the verdicts. */
@NullMarked
package org.castella.frames;

import org.jspecify.annotations.NullMarked;
