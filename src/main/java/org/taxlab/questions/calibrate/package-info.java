/** Which settings make a scenario match what is observed. */
@Internal
@NullMarked
package org.taxlab.questions.calibrate;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
