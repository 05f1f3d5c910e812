/** The guided way from a country's table to a brief. */
@NullMarked
package org.taxlab.ui.country;

import org.jspecify.annotations.NullMarked;
