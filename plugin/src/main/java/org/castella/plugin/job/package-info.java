/**
 * Carries out one job for the command line, the page or the library: finds and reads the user's files, has the engine
 * check them, and writes the outputs. Internal.
 */
@NullMarked
package org.castella.plugin.job;

import org.jspecify.annotations.NullMarked;
