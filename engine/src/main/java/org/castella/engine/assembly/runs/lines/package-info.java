/** One connected structure as lines of bars that go on from one another, with the forces in those bars. Internal. */
@NullMarked
package org.castella.engine.assembly.runs.lines;

import org.jspecify.annotations.NullMarked;
