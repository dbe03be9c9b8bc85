/** What the buckling rules of every material share: buckling lengths, Euler's load and the buckling curves. Internal. */
@NullMarked
package org.castella.engine.rules.strut;

import org.jspecify.annotations.NullMarked;
