/** The API for packs: a jurisdiction's or a firm's design basis, rules and facts. */
@NullMarked
package org.volute.rules;

import org.jspecify.annotations.NullMarked;
