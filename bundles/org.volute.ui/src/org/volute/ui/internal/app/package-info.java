/** The product: its application, window, menus and first start. */
@NullMarked
package org.volute.ui.internal.app;

import org.jspecify.annotations.NullMarked;
