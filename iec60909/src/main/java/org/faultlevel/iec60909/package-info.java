/** Short-circuit currents by IEC 60909. Start at {@link org.faultlevel.iec60909.ShortCircuit}. */
@NullMarked
package org.faultlevel.iec60909;

import org.jspecify.annotations.NullMarked;
