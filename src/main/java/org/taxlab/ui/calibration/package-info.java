/** The dialog that fits a scenario to observations. */
@NullMarked
package org.taxlab.ui.calibration;

import org.jspecify.annotations.NullMarked;
