/** When to audit. */
@Internal
@NullMarked
package org.taxlab.questions.policy;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
