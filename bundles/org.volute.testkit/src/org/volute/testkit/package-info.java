/**
 * Tests a pack, under JUnit or any other framework. A miss throws an {@link
 * java.lang.AssertionError}.
 */
@NullMarked
package org.volute.testkit;

import org.jspecify.annotations.NullMarked;
