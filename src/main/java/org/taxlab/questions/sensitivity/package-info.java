/** Which settings matter most. */
@Internal
@NullMarked
package org.taxlab.questions.sensitivity;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
