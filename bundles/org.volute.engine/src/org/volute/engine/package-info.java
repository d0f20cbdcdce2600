/** The one path from text to verdicts, which the command line and the workbench share. */
@NullMarked
package org.volute.engine;

import org.jspecify.annotations.NullMarked;
