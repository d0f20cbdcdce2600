/** Reads and writes the layers of a map. Lines are pipes, and points are manholes. */
@NullMarked
package org.volute.exchange.internal.gis;

import org.jspecify.annotations.NullMarked;
