/**
 * Reads LandXML and Inframodel files as a stream. Pipe networks become sewers, and alignments
 * become mains.
 */
@NullMarked
package org.volute.exchange.internal.landxml;

import org.jspecify.annotations.NullMarked;
