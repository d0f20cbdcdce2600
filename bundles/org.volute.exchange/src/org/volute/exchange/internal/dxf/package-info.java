/**
 * Draws a design's plan, profiles and wet wells, and writes them as a DXF file. Each view is drawn
 * about its own origin, and then given a place in the drawing.
 */
@NullMarked
package org.volute.exchange.internal.dxf;

import org.jspecify.annotations.NullMarked;
