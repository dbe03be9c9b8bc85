/** Circular aluminium tubes as ties, struts and beams, to EN 1999-1-1. Internal. */
@NullMarked
package org.castella.engine.rules.aluminium;

import org.jspecify.annotations.NullMarked;
