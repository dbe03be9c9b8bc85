/** Writes the results as sheets, into utilisation.xlsx and into a copy of the user's own workbook. Internal. */
@NullMarked
package org.castella.mappers.workbook;

import org.jspecify.annotations.NullMarked;
