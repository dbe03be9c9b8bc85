/** The drawings of the report and the page, as SVG. Internal. */
@NullMarked
package org.castella.plugin.report.drawing;

import org.jspecify.annotations.NullMarked;
