/** What the mappers of tables share. Internal. */
@NullMarked
package org.castella.mappers.table;

import org.jspecify.annotations.NullMarked;
