package org.taxlab.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The incomes and weights that were read, with a value for each class in the table's order.
 *
 * @param total whether the amounts are whole classes' rather than per head
 * @param counted whether the weights are numbers of people rather than shares
 * @param amounts as written, before the scale
 * @param weights after the count's scale; all 1 if no column gives them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Figures(
    Column income,
    boolean total,
    double scale,
    @Nullable Column count,
    boolean counted,
    double countScale,
    List<Integer> rows,
    double[] amounts,
    double[] weights) {

  double perHead(int i) {
    return (scale == 1 ? amounts[i] : tidy(amounts[i] * scale)) / (total ? weights[i] : 1);
  }

  /** Rounded to the 15 digits that spreadsheets keep, so that 16.1 thousands are 16,100. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? Double.parseDouble(new BigDecimal(value, new MathContext(15)).toString())
        : value;
  }

  IntStream indices() {
    return IntStream.range(0, rows.size());
  }
}
