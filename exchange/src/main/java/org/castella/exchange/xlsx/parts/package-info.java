/**
 * Reads and edits the XML parts inside a workbook's zip file, and leaves every byte that is not edited as it was.
 * Internal.
 */
@NullMarked
package org.castella.exchange.xlsx.parts;

import org.jspecify.annotations.NullMarked;
