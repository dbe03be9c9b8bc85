/**
 * Runs the rules on loaded members, and again under each other reading of the inputs. Start at {@link Checker}.
 * Internal.
 */
@NullMarked
package org.castella.engine.tasks.check;

import org.jspecify.annotations.NullMarked;
