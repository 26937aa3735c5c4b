/** What a plugin compiles against. Start at {@link org.faultlevel.spi.ElementType}. */
@NullMarked
package org.faultlevel.spi;

import org.jspecify.annotations.NullMarked;
