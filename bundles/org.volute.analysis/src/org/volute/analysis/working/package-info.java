/** Numbers that carry their working, and say what is missing when they have no value. */
@NullMarked
package org.volute.analysis.working;

import org.jspecify.annotations.NullMarked;
