/** Reads Autodesk Robot's exported tables. Its text file enters here too, and is read in {@code str}. Internal. */
@NullMarked
package org.castella.mappers.robot;

import org.jspecify.annotations.NullMarked;
