/** Classes without sign-up: who may do what, and where it is kept. Start at {@link Classes}. */
@Internal
@NullMarked
package org.taxlab.classroom;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
