package org.taxlab.io.table.cells;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.InvalidInputException;

class GridBuilderTest {
  @Test
  void repeatedBlanksCountTowardsTheSize() {
    GridBuilder cells = new GridBuilder();
    Value blanks = Value.text(" ".repeat(Workbooks.MAX_BYTES));

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> IntStream.range(0, 3).forEach(column -> cells.put(1, column, blanks)))
        .withMessageContaining("too large");
  }
}
