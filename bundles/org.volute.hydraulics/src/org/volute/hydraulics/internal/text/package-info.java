/** Numbers as people read them. */
@NullMarked
package org.volute.hydraulics.internal.text;

import org.jspecify.annotations.NullMarked;
