/** The words and curves that the questions about a varied setting share. */
@Internal
@NullMarked
package org.taxlab.questions.study;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
