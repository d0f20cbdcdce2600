/** The common vocabulary of facts, which lets a design move between cities without retyping. */
@NullMarked
package org.volute.rules.facts;

import org.jspecify.annotations.NullMarked;
