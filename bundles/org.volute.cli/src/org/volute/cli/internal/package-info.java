/** The command line. It needs no display and no OSGi framework. */
@NullMarked
package org.volute.cli.internal;

import org.jspecify.annotations.NullMarked;
