/** Reads and writes LandXML. Pipe networks are sewers, and alignments are mains. */
@NullMarked
package org.volute.exchange.internal.landxml;

import org.jspecify.annotations.NullMarked;
