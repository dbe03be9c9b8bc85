/** Writes tables as workbooks, and adds them to a copy of someone else's. Internal. */
@NullMarked
package org.castella.exchange.xlsx;

import org.jspecify.annotations.NullMarked;
