/**
 * Reads the files of a map: GeoJSON, Esri JSON and shapefiles, with their coordinate systems. It
 * knows nothing of sewers.
 */
@NullMarked
package org.volute.exchange.internal.layer;

import org.jspecify.annotations.NullMarked;
