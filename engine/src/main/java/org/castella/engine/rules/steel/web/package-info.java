/** Webs in shear and under concentrated loads, EN 1993-1-5. Internal. */
@NullMarked
package org.castella.engine.rules.steel.web;

import org.jspecify.annotations.NullMarked;
