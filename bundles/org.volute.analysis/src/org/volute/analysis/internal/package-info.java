/** Turns the model and a design basis into results. */
@NullMarked
package org.volute.analysis.internal;

import org.jspecify.annotations.NullMarked;
