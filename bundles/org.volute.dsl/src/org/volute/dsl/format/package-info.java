/** Lays design files out. */
@NullMarked
package org.volute.dsl.format;

import org.jspecify.annotations.NullMarked;
