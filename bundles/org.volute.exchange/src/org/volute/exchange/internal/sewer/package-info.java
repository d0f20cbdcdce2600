/**
 * Turns a gravity network, as any file gives it, into a sewer of the language. The readers fill a
 * survey, and the writer keeps all of it that the language can hold.
 */
@NullMarked
package org.volute.exchange.internal.sewer;

import org.jspecify.annotations.NullMarked;
