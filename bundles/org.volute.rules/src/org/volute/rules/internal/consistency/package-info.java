/**
 * The relations that hold between a design's values under any standard. Each class finds the
 * contradictions in one subject, such as pipes or wells.
 */
@NullMarked
package org.volute.rules.internal.consistency;

import org.jspecify.annotations.NullMarked;
