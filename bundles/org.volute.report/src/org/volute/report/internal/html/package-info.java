/** Writes a package as one HTML file. */
@NullMarked
package org.volute.report.internal.html;

import org.jspecify.annotations.NullMarked;
