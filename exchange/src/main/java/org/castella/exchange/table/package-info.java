/**
 * Reads workbooks and text tables into cells, within limits on their size. Internal.
 *
 * <p>Apache POI reads the old .xls format. The other readers are written here. For .xlsx, fastexcel's reader gives no
 * merged cells and refuses Excel's strict format, and POI's own streaming reader takes longer. For text, a CSV library
 * splits Robot's keys at the tab after each slash, and refuses text that follows a closing quote.
 */
@NullMarked
package org.castella.exchange.table;

import org.jspecify.annotations.NullMarked;
