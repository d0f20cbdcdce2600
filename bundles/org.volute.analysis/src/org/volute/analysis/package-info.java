/** A whole analysis and its printed working, for the engine and the front ends. */
@NullMarked
package org.volute.analysis;

import org.jspecify.annotations.NullMarked;
