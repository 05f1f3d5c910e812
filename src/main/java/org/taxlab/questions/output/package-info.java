/** One writer for each format in which an answer is handed over. */
@Internal
@NullMarked
package org.taxlab.questions.output;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
