/** Chapter SA8 of Fort Wayne's design standards. Each class of rules holds one section. */
@NullMarked
package org.volute.standards.fortwayne.internal;

import org.jspecify.annotations.NullMarked;
