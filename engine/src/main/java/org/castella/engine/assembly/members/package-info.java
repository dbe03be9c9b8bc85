/** Makes members of bars and descriptions, and gives them their forces. Internal. */
@NullMarked
package org.castella.engine.assembly.members;

import org.jspecify.annotations.NullMarked;
