/** National choices and options. Internal. */
@NullMarked
package org.castella.engine.settings;

import org.jspecify.annotations.NullMarked;
