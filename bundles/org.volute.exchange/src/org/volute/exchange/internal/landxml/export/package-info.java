/**
 * Writes a design as LandXML 1.2. Sewers are pipe networks, and mains are alignments with profiles.
 */
@NullMarked
package org.volute.exchange.internal.landxml.export;

import org.jspecify.annotations.NullMarked;
