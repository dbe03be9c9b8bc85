/**
 * Describes what goes into a workbook, whichever format it is written in: sheets, columns, cells and charts. Internal.
 */
@NullMarked
package org.castella.exchange.xlsx.content;

import org.jspecify.annotations.NullMarked;
