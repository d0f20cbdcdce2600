/**
 * Reads the schedules of manholes, pipes and zones that a sheet holds. A schedule of a gravity
 * sewer becomes a survey, as a map's layer does.
 */
@NullMarked
package org.volute.exchange.internal.schedule;

import org.jspecify.annotations.NullMarked;
