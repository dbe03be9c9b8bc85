/**
 * Turns the loads on slabs, roofs and wall panels into loads on the bars that carry them. {@link TributaryLoads} does so for
 * one pressure on one {@link Panel}. Internal.
 */
@NullMarked
package org.castella.engine.assembly.areas;

import org.jspecify.annotations.NullMarked;
