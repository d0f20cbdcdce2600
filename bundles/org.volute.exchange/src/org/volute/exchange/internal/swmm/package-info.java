/**
 * Reads and writes models of EPA SWMM 5. An import keeps the tree of sewers, stations and mains
 * that a design can hold, and lists the rest.
 */
@NullMarked
package org.volute.exchange.internal.swmm;

import org.jspecify.annotations.NullMarked;
