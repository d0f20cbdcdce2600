/**
 * A figure's formula as mathematics: in symbols, with the values put in, and its result. The
 * writers of the report typeset these, and know nothing of units or rounding.
 */
@NullMarked
package org.volute.presentation.math;

import org.jspecify.annotations.NullMarked;
