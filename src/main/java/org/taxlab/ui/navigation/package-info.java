/** How screens hand work to each other without knowing each other. */
@NullMarked
package org.taxlab.ui.navigation;

import org.jspecify.annotations.NullMarked;
