/** The Xtext set-up of the lift language. */
@NullMarked
package org.volute.dsl;

import org.jspecify.annotations.NullMarked;
