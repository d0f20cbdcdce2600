/** Lays a package out on pages, with PDFBox. */
@NullMarked
package org.volute.report.internal.pdf;

import org.jspecify.annotations.NullMarked;
