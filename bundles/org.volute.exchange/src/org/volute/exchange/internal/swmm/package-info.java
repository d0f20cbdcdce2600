/** Reads and writes SWMM models. A model is read by SWMM's own rules. */
@NullMarked
package org.volute.exchange.internal.swmm;

import org.jspecify.annotations.NullMarked;
