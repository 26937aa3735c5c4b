/** Public only for {@link java.util.ServiceLoader}. No part of the API. */
@NullMarked
package org.faultlevel.elements.internal;

import org.jspecify.annotations.NullMarked;
