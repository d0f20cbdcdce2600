/** The views, which follow the editor in front and its selection. */
@NullMarked
package org.volute.ui.internal.views;

import org.jspecify.annotations.NullMarked;
