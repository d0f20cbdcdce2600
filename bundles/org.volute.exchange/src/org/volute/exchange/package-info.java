/** Carries designs to and from other programs. */
@NullMarked
package org.volute.exchange;

import org.jspecify.annotations.NullMarked;
