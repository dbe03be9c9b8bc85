/**
 * Writes results.json and the project file's JSON Schema. Jackson writes the syntax; only the layout and the rounding
 * of numbers are done here. Internal.
 */
@NullMarked
package org.castella.plugin.json;

import org.jspecify.annotations.NullMarked;
