/** Pump curves and pump formulas. */
@NullMarked
package org.volute.hydraulics.internal.pump;

import org.jspecify.annotations.NullMarked;
