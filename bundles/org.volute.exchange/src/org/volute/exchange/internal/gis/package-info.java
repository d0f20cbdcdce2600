/**
 * Makes a sewer and its force mains of a city's map layers, and writes a design as GeoJSON. A layer
 * states neither its units nor its direction, so they are found from evidence.
 */
@NullMarked
package org.volute.exchange.internal.gis;

import org.jspecify.annotations.NullMarked;
