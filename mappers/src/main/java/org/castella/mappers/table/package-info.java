/**
 * Finds the tables in workbooks and text files, and reads their headers, cells and units for every mapper of tables.
 * {@link org.castella.mappers.table.TableMapper} tells how to add a format. Internal.
 */
@NullMarked
package org.castella.mappers.table;

import org.jspecify.annotations.NullMarked;
