/**
 * The import wizard, which shows a file's columns and previews the design that is made of it. The
 * reading is done in the exchange bundle, and the merging in the language's edit package.
 */
@NullMarked
package org.volute.ui.internal.importing;

import org.jspecify.annotations.NullMarked;
