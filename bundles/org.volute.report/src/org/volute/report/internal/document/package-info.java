/** What a package says, apart from how it is drawn. */
@NullMarked
package org.volute.report.internal.document;

import org.jspecify.annotations.NullMarked;
