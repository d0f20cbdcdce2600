/** What the analysis finds. Packs read these records and never construct them. */
@NullMarked
package org.volute.analysis.results;

import org.jspecify.annotations.NullMarked;
