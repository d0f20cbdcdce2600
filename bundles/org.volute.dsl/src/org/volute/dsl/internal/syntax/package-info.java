/** Tokens, names and syntax errors. */
@NullMarked
package org.volute.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
