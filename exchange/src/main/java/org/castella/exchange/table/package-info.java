/** Workbooks and delimited text, as cells. Internal. */
@NullMarked
package org.castella.exchange.table;

import org.jspecify.annotations.NullMarked;
