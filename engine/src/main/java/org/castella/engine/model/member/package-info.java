/** Members, their openings and restraints. Internal. */
@NullMarked
package org.castella.engine.model.member;

import org.jspecify.annotations.NullMarked;
