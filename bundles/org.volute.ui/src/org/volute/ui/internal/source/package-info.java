/** The Source page: the platform's text editor, wired to the language's services. */
@NullMarked
package org.volute.ui.internal.source;

import org.jspecify.annotations.NullMarked;
