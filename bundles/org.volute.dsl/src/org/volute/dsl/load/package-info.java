/** Reads design files, and the libraries that they import, into the model. */
@NullMarked
package org.volute.dsl.load;

import org.jspecify.annotations.NullMarked;
