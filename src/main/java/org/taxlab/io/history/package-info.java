/** Reads a history of a share from a table. Start at {@link HistoryTable}. */
@Internal
@NullMarked
package org.taxlab.io.history;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
