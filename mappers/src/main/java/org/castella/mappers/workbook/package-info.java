/** The workbooks that Castella writes. Internal. */
@NullMarked
package org.castella.mappers.workbook;

import org.jspecify.annotations.NullMarked;
