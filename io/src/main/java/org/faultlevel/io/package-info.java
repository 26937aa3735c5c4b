/** Grid files in and out ({@link org.faultlevel.io.GridFiles}), and result tables out ({@link org.faultlevel.io.TableFormat}). */
@NullMarked
package org.faultlevel.io;

import org.jspecify.annotations.NullMarked;
