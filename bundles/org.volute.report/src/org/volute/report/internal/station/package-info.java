/**
 * The design report's chapters on stations and force mains. Each says what was done, works it, and
 * compares it with the standard.
 */
@NullMarked
package org.volute.report.internal.station;

import org.jspecify.annotations.NullMarked;
