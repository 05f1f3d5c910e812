/** One chart component, and immutable descriptions of what it draws. */
@NullMarked
package org.taxlab.ui.charts;

import org.jspecify.annotations.NullMarked;
