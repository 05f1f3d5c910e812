/** Fits event parameters to an observed history. Start at {@link HistoryFit}. */
@Internal
@NullMarked
package org.taxlab.analysis.fit;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
