/** The stages from what the inputs say to members with their forces. Start at {@link Pipeline}. Internal. */
@NullMarked
package org.castella.engine.tasks.load;

import org.jspecify.annotations.NullMarked;
