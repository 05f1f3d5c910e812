/** Where compliance settles and where it tips, with no sampling. */
@Internal
@NullMarked
package org.taxlab.questions.law;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
