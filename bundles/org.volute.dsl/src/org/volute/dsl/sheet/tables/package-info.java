/**
 * Makes pump curves and profiles of the tables found in a sheet. Each change to a table's rows is
 * told in a remark.
 */
@NullMarked
package org.volute.dsl.sheet.tables;

import org.jspecify.annotations.NullMarked;
