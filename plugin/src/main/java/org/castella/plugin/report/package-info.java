/**
 * Writes the calculation report as HTML. The views here prepare the results for the templates in src/main/jte, which
 * the page uses too. Internal.
 */
@NullMarked
package org.castella.plugin.report;

import org.jspecify.annotations.NullMarked;
