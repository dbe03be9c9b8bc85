/** The command line. Internal. */
@NullMarked
package org.castella.plugin.cli;

import org.jspecify.annotations.NullMarked;
