/** Reads the typed text of the model as numbers, tables and pipes. */
@NullMarked
package org.volute.model.internal;

import org.jspecify.annotations.NullMarked;
