/** One open design: its text, its file and its latest results. */
@NullMarked
package org.volute.ui.internal.session;

import org.jspecify.annotations.NullMarked;
