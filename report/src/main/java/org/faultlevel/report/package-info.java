/** Shows a grid and tables of results as one self-contained HTML page. It calculates no current itself. */
@NullMarked
package org.faultlevel.report;

import org.jspecify.annotations.NullMarked;
