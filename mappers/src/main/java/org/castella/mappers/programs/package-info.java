/** The list of analysis programs whose tables are read. Internal. */
@NullMarked
package org.castella.mappers.programs;

import org.jspecify.annotations.NullMarked;
