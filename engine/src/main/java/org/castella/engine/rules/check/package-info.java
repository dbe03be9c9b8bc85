/** What every design rule is written against. Internal. */
@NullMarked
package org.castella.engine.rules.check;

import org.jspecify.annotations.NullMarked;
