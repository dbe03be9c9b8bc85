/**
 * Writes tables as a new workbook, or adds them to a copy of the user's own. Internal.
 *
 * <p>Apache POI writes the old .xls format. The .xlsx format is written here, because no library does the whole job.
 * POI must hold a workbook in memory to add to it, which 512 MB cannot do for 300,000 rows; it also rewrites almost
 * every part of the user's file, and refuses Excel's strict format. The fastexcel library can neither add to a workbook
 * nor draw a chart. The same sheets go into the user's workbook and into new ones, so one writer serves both.
 */
@NullMarked
package org.castella.exchange.xlsx;

import org.jspecify.annotations.NullMarked;
