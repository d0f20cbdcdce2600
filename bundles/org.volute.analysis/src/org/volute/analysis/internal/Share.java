package org.volute.analysis.internal;

/**
 * Like pumps that run at one speed.
 *
 * @param pumps which, with their curve at that speed
 * @param count how many
 */
record Share(InstalledPumps pumps, int count) {}
