/** Reads tables from CSV and XLSX files, as makers and surveyors save them. */
@NullMarked
package org.volute.dsl.sheet;

import org.jspecify.annotations.NullMarked;
