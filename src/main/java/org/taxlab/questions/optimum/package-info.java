/** How much auditing pays best. */
@Internal
@NullMarked
package org.taxlab.questions.optimum;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
