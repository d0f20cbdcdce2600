/** The Xtext set-up for editors. */
@NullMarked
package org.volute.dsl.ide;

import org.jspecify.annotations.NullMarked;
