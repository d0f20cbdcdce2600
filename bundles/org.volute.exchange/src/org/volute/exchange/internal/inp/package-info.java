/**
 * Reads and writes the sections of an {@code .inp} file. It holds what the models of EPANET and
 * SWMM have in common.
 */
@NullMarked
package org.volute.exchange.internal.inp;

import org.jspecify.annotations.NullMarked;
