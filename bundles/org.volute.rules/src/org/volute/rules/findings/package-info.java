/** The verdicts on a design, for the command line and the workbench. */
@NullMarked
package org.volute.rules.findings;

import org.jspecify.annotations.NullMarked;
