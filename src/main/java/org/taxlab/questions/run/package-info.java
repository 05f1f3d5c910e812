/** What happens in a scenario: many paths, one path, or the state at which it rests. */
@Internal
@NullMarked
package org.taxlab.questions.run;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
