/** National choices and options. Internal. */
@NullMarked
package org.castella.engine.base.settings;

import org.jspecify.annotations.NullMarked;
