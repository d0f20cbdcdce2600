/** The {@code washoe-lps} pack. */
@NullMarked
package org.volute.standards.washoe.internal;

import org.jspecify.annotations.NullMarked;
