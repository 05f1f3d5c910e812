/** The list of all questions, and the file that holds one. */
@Internal
@NullMarked
package org.taxlab.questions.catalogue;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
