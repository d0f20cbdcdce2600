/**
 * The measurements that {@code releng/bench} runs. Each ratio has both of its sides from one run.
 */
@NullMarked
package org.volute.benchmarks;

import org.jspecify.annotations.NullMarked;
