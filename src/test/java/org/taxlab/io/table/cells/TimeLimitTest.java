package org.taxlab.io.table.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableFile;
import org.taxlab.model.InvalidInputException;

class TimeLimitTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"unit-in-title.csv", "hidden-rows.xlsx", "old-excel.xls", "open-document.ods"})
  void openingAndReadingStopWhenTheTimeIsUpAndWorkAfterwards(String name) throws IOException {
    byte[] file = Files.readAllBytes(Path.of("src/test/resources/tables/small", name));
    Sheet sheet = TableFile.read(file).likelySheet();
    Supplier<Reading> reading = () -> Reading.of(sheet, "Test", Choices.NONE);

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> TimeLimit.within(Duration.ZERO, () -> Workbooks.read(file)))
        .withMessageContaining("too slow to read");
    assertThat(TimeLimit.within(Duration.ZERO, reading).questions())
        .extracting(question -> question.problem().value())
        .containsExactly("too slow to read");
    assertThat(reading.get().imported()).isPresent();
  }
}
