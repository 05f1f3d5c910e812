/** A class as a student sees it. */
@Internal
@NullMarked
package org.taxlab.ui.student;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
