/** The calculation package, as the command line and the workbench ask for it. */
@NullMarked
package org.volute.report;

import org.jspecify.annotations.NullMarked;
