/**
 * A comparison in words, tables and figures, which the screen and the printed report share, and its
 * downloads.
 */
@NullMarked
package org.taxlab.io.report;

import org.jspecify.annotations.NullMarked;
