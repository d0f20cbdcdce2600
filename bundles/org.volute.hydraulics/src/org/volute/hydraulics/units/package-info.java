/** Quantities, their units and how they are compared. */
@NullMarked
package org.volute.hydraulics.units;

import org.jspecify.annotations.NullMarked;
