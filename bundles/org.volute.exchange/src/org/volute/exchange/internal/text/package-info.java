/**
 * Builds the text of a design that is being imported. Every reader writes through it, so that no
 * import gives text that does not load.
 */
@NullMarked
package org.volute.exchange.internal.text;

import org.jspecify.annotations.NullMarked;
