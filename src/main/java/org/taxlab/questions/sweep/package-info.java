/** How outcomes change with one setting or several. */
@Internal
@NullMarked
package org.taxlab.questions.sweep;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
