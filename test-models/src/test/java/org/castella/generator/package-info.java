/** Writes input files as other programs would, for tests, examples and benchmarks. Internal. */
@NullMarked
package org.castella.generator;

import org.jspecify.annotations.NullMarked;
