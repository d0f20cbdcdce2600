/** Reads and writes EPANET models. A model is read by EPANET's own rules. */
@NullMarked
package org.volute.exchange.internal.epanet;

import org.jspecify.annotations.NullMarked;
