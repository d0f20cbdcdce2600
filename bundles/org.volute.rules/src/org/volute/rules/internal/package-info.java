/** Loads packs, binds a design's facts and runs the rules. */
@NullMarked
package org.volute.rules.internal;

import org.jspecify.annotations.NullMarked;
