/** Wet well geometry, cycling and flotation. */
@NullMarked
package org.volute.hydraulics.internal.well;

import org.jspecify.annotations.NullMarked;
