package org.taxlab.io.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.table.cells.Workbooks;
import org.taxlab.model.InvalidInputException;

class HistoryTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Year,Gap~2010,0.075~2011,0.07~2012,0.06~2014,0.05                     | 2010    | 2014
      Year,Gap (%)~2010-11,7.5~2011-12,7~2012-13,6~2013-14,..~2014-15*,5    | 2010    | 2014
      Month;Gap~2011-09;7,5%~2011-10;7%~2011-12;6%~2012-01;5%               | 2011.67 | 2012
      Title~~Tax,2010 to 2011,2011/12,2012–13,2013-2014~VAT,7.5%,7%,6%,5%   | 2010    | 2013
      Date,Gap~2014-07-01,5~2013-07-01,6~2012-07-01,7~2011-07-01,7.5        | 2011.5  | 2014.5
      Date,Gap~31/03/2010,7.5~31/03/2011,7~31/03/2012,6~01/04/2013,5        | 2010.25 | 2013.25
      t,c~0,0.075~0.5,0.07~1,0.06~2,0.05~Source: a survey of 2020           | 0       | 2
      """)
  void readsTimesAndSharesAsPeopleWriteThem(String table, double first, double last) {
    List<Observation> seen = read(table).observations();

    assertThat(seen).extracting(Observation::value).containsExactly(0.075, 0.07, 0.06, 0.05);
    assertThat(seen.get(0).time()).isCloseTo(first, within(0.01));
    assertThat(seen.get(3).time()).isCloseTo(last, within(0.01));
    assertThat(read(History.text(seen)).observations()).isEqualTo(seen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Year,Gap (£bn)~2010,32~2011,33~2012,35~2013,36                | looks like money
      Year,Gap (%)~2010,0.7~2011,0.6~2012,0.6~2013,0.5              | choose the unit
      Year,Gap~2010,0.07~2011,6.5~2012,0.06~2013,0.05               | Cell B3
      Year,Gap~2010,7~2011,six~2012,6~2013,5                        | Cell B3
      Year,Gap~2010,7~2011,6~2011,6~2013,5                          | must not repeat
      Year,Gap~2010,7~2011,6~2012,6~2013,5~2O14,5                   | Cell A6
      Year,Gap~2010-11,7~2011-12-01,6~2012-13,6~2013-14,5           | like the times before
      Date,Gap~01/02/2010,7~01/03/2010,6~01/04/2010,6~01/05/2010,5  | day or the month first
      Year,All,VAT~2010,7,9~2011,6,9~2012,6,9~2013,5,9              | column C, "VAT"
      """)
  void refusesWhatCouldBeMisread(String table, String message) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static History read(String table) {
    return HistoryTable.of(Workbooks.read(table.replace('~', '\n').getBytes(UTF_8)), "")
        .read("", "", null);
  }
}
