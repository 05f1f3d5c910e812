/** Several answers as one report for a meeting. */
@Internal
@NullMarked
package org.taxlab.questions.brief;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
