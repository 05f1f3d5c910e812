/** The screen that sets reforms against a baseline. */
@NullMarked
package org.taxlab.ui.compare;

import org.jspecify.annotations.NullMarked;
