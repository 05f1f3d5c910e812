/** Numbers for what the two papers judge by eye. */
@NullMarked
package org.taxlab.analysis.paper;

import org.jspecify.annotations.NullMarked;
