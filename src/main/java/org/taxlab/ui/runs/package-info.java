/** Connects a screen to its background runs. */
@NullMarked
package org.taxlab.ui.runs;

import org.jspecify.annotations.NullMarked;
