/** Composes a package from an evaluation, alike for every standard. */
@NullMarked
package org.volute.report.internal.content;

import org.jspecify.annotations.NullMarked;
