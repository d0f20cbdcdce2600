/**
 * Lays out a design in plan, at its coordinates or as a schematic. The drawing, LandXML and GeoJSON
 * exports all take their positions from here.
 */
@NullMarked
package org.volute.exchange.internal.plan;

import org.jspecify.annotations.NullMarked;
