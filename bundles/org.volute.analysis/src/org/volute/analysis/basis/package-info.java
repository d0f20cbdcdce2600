/** The methods and constants that a standard prescribes. */
@NullMarked
package org.volute.analysis.basis;

import org.jspecify.annotations.NullMarked;
