/** The question {@code fit}: which audits and imitation explain an observed history. */
@Internal
@NullMarked
package org.taxlab.questions.fit;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
