/** The built-in rule sets, which register like any plugin's. Not API: choose them by name. */
@NullMarked
package org.faultlevel.iec60909.internal.rules;

import org.jspecify.annotations.NullMarked;
