/**
 * Writes a report as a Word document, on a firm's template or on a blank one. Apache POI holds the
 * file's parts, and loads only when this package is used.
 */
@NullMarked
package org.volute.report.internal.word;

import org.jspecify.annotations.NullMarked;
