/** What the readers of other tools' files share. Not API. */
@NullMarked
package org.faultlevel.io.internal.foreign;

import org.jspecify.annotations.NullMarked;
