/**
 * Turns a meter's log of flows into the inflow of a station. It works out the average, the peak
 * hour and the daily pattern.
 */
@NullMarked
package org.volute.exchange.internal.log;

import org.jspecify.annotations.NullMarked;
