/** How long compliance takes to reach a level. */
@Internal
@NullMarked
package org.taxlab.questions.timeto;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
