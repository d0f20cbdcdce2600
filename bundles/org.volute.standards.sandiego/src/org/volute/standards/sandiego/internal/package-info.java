/** The {@code san-diego-was} pack. */
@NullMarked
package org.volute.standards.sandiego.internal;

import org.jspecify.annotations.NullMarked;
