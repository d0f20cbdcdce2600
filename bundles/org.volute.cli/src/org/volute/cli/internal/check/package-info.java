/**
 * Runs {@code volute check} over many files, or a standard over its examples, and writes the
 * findings. Each output format has a class.
 */
@NullMarked
package org.volute.cli.internal.check;

import org.jspecify.annotations.NullMarked;
