package org.taxlab.io.table;

import org.taxlab.model.Internal;

/** How a table arranges its classes. */
@Internal
public enum Layout {
  /** A row for each class. */
  ROWS,
  /** A column for each class, and a row for each statistic. */
  COLUMNS,
  /** A row for each class and statistic, with a column that names the statistic. */
  STACKED
}
