/** Writes a package as an XLSX workbook. */
@NullMarked
package org.volute.report.internal.workbook;

import org.jspecify.annotations.NullMarked;
