/** Places in a design file, and what is reported about them. */
@NullMarked
package org.volute.model.source;

import org.jspecify.annotations.NullMarked;
