/** Standard pipe dimensions and fitting losses. */
@NullMarked
package org.volute.hydraulics.internal.catalogue;

import org.jspecify.annotations.NullMarked;
