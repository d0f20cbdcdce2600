/** Physical sanity checks, one topic a class. Clauses belong in packs. */
@NullMarked
package org.volute.dsl.internal.checks;

import org.jspecify.annotations.NullMarked;
