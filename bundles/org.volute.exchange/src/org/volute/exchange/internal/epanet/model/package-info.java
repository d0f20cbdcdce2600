/**
 * Reads an EPANET model by EPANET's own rules, and solves it at time zero. Every value stays in the
 * units of its file.
 */
@NullMarked
package org.volute.exchange.internal.epanet.model;

import org.jspecify.annotations.NullMarked;
