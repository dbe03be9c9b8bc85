/** Members, their openings and restraints. Internal. */
@NullMarked
package org.castella.engine.member;

import org.jspecify.annotations.NullMarked;
