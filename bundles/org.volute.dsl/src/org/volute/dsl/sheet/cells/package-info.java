/**
 * Turns a text file or a workbook into lines of cells, within limits of size. It keeps what a
 * cell's format means, and knows nothing of the tables that the cells make up.
 */
@NullMarked
package org.volute.dsl.sheet.cells;

import org.jspecify.annotations.NullMarked;
