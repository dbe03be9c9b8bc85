/** Makes a structure with its loads from the commands of Robot's .str file. Internal. */
@NullMarked
package org.castella.mappers.robot.str;

import org.jspecify.annotations.NullMarked;
