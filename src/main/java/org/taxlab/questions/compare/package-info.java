/** What reforms change, against a baseline. */
@Internal
@NullMarked
package org.taxlab.questions.compare;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
