/** The built-in frame analysis. Internal. */
@NullMarked
package org.castella.engine.analysis;

import org.jspecify.annotations.NullMarked;
