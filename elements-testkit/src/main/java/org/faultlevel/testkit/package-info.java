/** The JUnit contract that an element type has to pass: extend {@link org.faultlevel.testkit.ElementContract}. */
@NullMarked
package org.faultlevel.testkit;

import org.jspecify.annotations.NullMarked;
