/** Draws charts on any surface, and writes them as SVG. */
@NullMarked
package org.volute.report.chart;

import org.jspecify.annotations.NullMarked;
