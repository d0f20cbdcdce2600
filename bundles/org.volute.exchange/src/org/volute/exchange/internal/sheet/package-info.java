/**
 * Imports curves, profiles and schedules from sheets. Finding the table in a sheet belongs to
 * {@code org.volute.dsl.sheet}.
 */
@NullMarked
package org.volute.exchange.internal.sheet;

import org.jspecify.annotations.NullMarked;
