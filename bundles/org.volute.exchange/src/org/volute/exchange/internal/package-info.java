/** The formats of EPANET and SWMM. */
@NullMarked
package org.volute.exchange.internal;

import org.jspecify.annotations.NullMarked;
