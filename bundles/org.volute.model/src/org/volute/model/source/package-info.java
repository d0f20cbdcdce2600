/** Places in a design file. */
@NullMarked
package org.volute.model.source;

import org.jspecify.annotations.NullMarked;
