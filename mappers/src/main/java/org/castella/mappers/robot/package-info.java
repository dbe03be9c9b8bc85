/** Autodesk Robot's tables and text file. Internal. */
@NullMarked
package org.castella.mappers.robot;

import org.jspecify.annotations.NullMarked;
