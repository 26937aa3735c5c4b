/** What all readers share: limits, ways to open a file, and the detection of formats. Not part of the API. */
@NullMarked
package org.faultlevel.io.internal;

import org.jspecify.annotations.NullMarked;
