/**
 * Writes and reads the schedule: the workbook that goes with a sub-model and says what each bar stands for, so that the
 * other program's forces can be checked when they come back. Internal.
 */
@NullMarked
package org.castella.mappers.submodel.schedule;

import org.jspecify.annotations.NullMarked;
