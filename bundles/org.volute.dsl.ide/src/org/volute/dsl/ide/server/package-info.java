/** The language server: Xtext's, with the workbench's services bound in. */
@NullMarked
package org.volute.dsl.ide.server;

import org.jspecify.annotations.NullMarked;
