/** Colors, icons and the small widgets that every part shares. */
@NullMarked
package org.volute.ui.internal.look;

import org.jspecify.annotations.NullMarked;
