/**
 * From a file to sheets of cells, whatever the cells mean: {@link
 * org.taxlab.io.table.cells.Workbooks} gives a {@link org.taxlab.io.table.cells.Grid} for each
 * sheet, and {@link org.taxlab.io.table.cells.CellNumber} reads a cell as a number.
 */
@Internal
@NullMarked
package org.taxlab.io.table.cells;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
