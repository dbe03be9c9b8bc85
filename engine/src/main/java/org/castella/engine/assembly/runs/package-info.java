/**
 * Joins the bars that go on from one another into runs, and gives each run what holds it, its share of the frame's
 * buckling modes and the settlement of its supports. {@link Runs} is the way in, and {@link RunFinder} lists the steps.
 * Internal.
 */
@NullMarked
package org.castella.engine.assembly.runs;

import org.jspecify.annotations.NullMarked;
