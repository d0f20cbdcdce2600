/** Pipe materials and the formulas for flow in a full pipe. */
@NullMarked
package org.volute.hydraulics.pipe;

import org.jspecify.annotations.NullMarked;
