/** Whether a reform still wins when the inputs are uncertain. */
@Internal
@NullMarked
package org.taxlab.questions.robust;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
