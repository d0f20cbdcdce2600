/** The search. It knows no limit of any standard: it changes values, and asks the packs' rules. */
@NullMarked
package org.volute.sizing.internal;

import org.jspecify.annotations.NullMarked;
