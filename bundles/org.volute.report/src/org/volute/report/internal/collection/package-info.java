/**
 * The design report's chapters on sewers, cost studies and the simulation. Each says what was done,
 * works it, and compares it with the standard.
 */
@NullMarked
package org.volute.report.internal.collection;

import org.jspecify.annotations.NullMarked;
