/** Reads and writes the Openings sheet, which describes members as a project file does, but in a table. Internal. */
@NullMarked
package org.castella.mappers.project.sheet;

import org.jspecify.annotations.NullMarked;
