/**
 * Reads the tables whose rows have dates or clock times: flow logs, storms, daily patterns and logs
 * of pump runs. It turns the times into plain numbers, and says what it did with each odd row.
 */
@NullMarked
package org.volute.dsl.sheet.log;

import org.jspecify.annotations.NullMarked;
