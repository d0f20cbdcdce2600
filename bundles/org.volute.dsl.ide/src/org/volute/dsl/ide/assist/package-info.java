/** What an editor offers while a design is typed. Nothing here depends on a widget toolkit. */
@NullMarked
package org.volute.dsl.ide.assist;

import org.jspecify.annotations.NullMarked;
