/** Studies, which turn fault currents into decisions: the interface that a plugin implements, and the built-in ones. */
@NullMarked
package org.faultlevel.studies;

import org.jspecify.annotations.NullMarked;
