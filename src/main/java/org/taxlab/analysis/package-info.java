/** Questions that take many runs or a solver: compare, calibrate, sweep, seek and sensitivity. */
@NullMarked
package org.taxlab.analysis;

import org.jspecify.annotations.NullMarked;
