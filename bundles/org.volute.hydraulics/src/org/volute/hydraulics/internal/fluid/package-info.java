/** Properties of water and air. */
@NullMarked
package org.volute.hydraulics.internal.fluid;

import org.jspecify.annotations.NullMarked;
