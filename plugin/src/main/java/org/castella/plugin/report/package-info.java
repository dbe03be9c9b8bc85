/** The calculation report. Internal. */
@NullMarked
package org.castella.plugin.report;

import org.jspecify.annotations.NullMarked;
