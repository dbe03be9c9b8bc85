/** Pairs physical members with analytical ones. Internal. */
@NullMarked
package org.castella.engine.matching;

import org.jspecify.annotations.NullMarked;
