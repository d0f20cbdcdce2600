/** The form pages, which are built from the model's metadata and the packs' facts. */
@NullMarked
package org.volute.ui.internal.forms;

import org.jspecify.annotations.NullMarked;
