/** Section 0300 of Owasso's design standards. Each class of rules holds one section. */
@NullMarked
package org.volute.standards.owasso.internal;

import org.jspecify.annotations.NullMarked;
