/** The dialog that imports a scenario file or a table of income classes. */
@NullMarked
package org.taxlab.ui.importing;

import org.jspecify.annotations.NullMarked;
