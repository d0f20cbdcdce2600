/** The editor of a design, and the ways to open one. */
@NullMarked
package org.volute.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
