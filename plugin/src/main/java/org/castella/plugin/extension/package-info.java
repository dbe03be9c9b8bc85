/** Fits other programs' importers and checks into a run. Internal. */
@NullMarked
package org.castella.plugin.extension;

import org.jspecify.annotations.NullMarked;
