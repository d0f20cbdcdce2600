/**
 * Compares two revisions of a design by meaning. Each revision becomes a list of named values, so
 * the order of its lines, its units and its comments make no difference.
 */
@NullMarked
package org.volute.engine.revision;

import org.jspecify.annotations.NullMarked;
