/**
 * What the writers of the design report's chapters share: the topics, the numbering of equations,
 * and the wording of findings. It composes no chapter itself.
 */
@NullMarked
package org.volute.report.internal.narrative;

import org.jspecify.annotations.NullMarked;
