/** Searches for the design that passes a standard at the least cost. */
@NullMarked
package org.volute.sizing;

import org.jspecify.annotations.NullMarked;
