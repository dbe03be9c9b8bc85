/** One run, from the user's files to the outputs. Internal. */
@NullMarked
package org.castella.plugin.job;

import org.jspecify.annotations.NullMarked;
