/** What the readers of Robot's tables and of its text file share. Internal. */
@NullMarked
package org.castella.mappers.robot.common;

import org.jspecify.annotations.NullMarked;
