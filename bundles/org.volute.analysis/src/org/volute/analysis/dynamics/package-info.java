/** What happens through time. These results advise, and no rule reads them. */
@NullMarked
package org.volute.analysis.dynamics;

import org.jspecify.annotations.NullMarked;
