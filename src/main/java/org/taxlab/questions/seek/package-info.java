/** Which value of a setting meets a target. */
@Internal
@NullMarked
package org.taxlab.questions.seek;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
