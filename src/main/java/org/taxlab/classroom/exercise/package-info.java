/** What a class is asked, and what its answers add up to. Start at {@link Exercise}. */
@Internal
@NullMarked
package org.taxlab.classroom.exercise;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
