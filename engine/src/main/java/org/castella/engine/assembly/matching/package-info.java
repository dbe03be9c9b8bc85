/** Pairs physical members with analytical ones. Internal. */
@NullMarked
package org.castella.engine.assembly.matching;

import org.jspecify.annotations.NullMarked;
