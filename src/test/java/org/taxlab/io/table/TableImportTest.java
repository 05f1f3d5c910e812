package org.taxlab.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.taxlab.io.table.Tables.BUDGET_OFFICE;
import static org.taxlab.io.table.Tables.TAX_OFFICE;
import static org.taxlab.io.table.Tables.imported;
import static org.taxlab.io.table.Tables.shares;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.io.DecimalMark;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/** In the one-line tables here, a slash with spaces around it ends a row. */
class TableImportTest {
  private static final String CLEAN =
      "income,share,rate / 12000,0.5,0.1 / 34500,0.3,0.2 / 120000,0.2,0.25";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "income;share;rate / 12000;0,5;0,1 / 34500;0,3;0,2 / 120000;0,2;0,25",
        "INCOME;SHARE;RATE / 12.000 €;50 %;10 % / 34.500 €;30 %;20 % / 120.000 €;20 %;25 %",
        "Income;Share;Rate / 12.000;0,5;0,1 / 34.500;0,3;0,2 / 120.000;0,2;0,25",
        "Income\tShare\tTax rate / 12,000\t0.5\t0.1 / 34,500\t0.3\t0.2 / 120,000\t0.2\t0.25",
        "Income|Share|Rate / 12 000|1/2|0.1 / 34\u00a0500|0.3|1/5 / CHF 120'000|0.2|0.25",
        "income,share,rate / \"12,000\",50%,10% / \"34,500\",30%,20% / \"120,000\",20%,25%",
        "income,share,rate / 12000,\"0,5\",\"0,1\" / 34500,\"0,3\",\"0,2\" / 120000,\"0,2\",\"0,25\"",
        "sep=; / income;share;rate / 12000;50;10 / 34500;30;20 / 120000;20;25",
        "taxRate,Households,mean_income / 0.25,200,120000 / 0.2,300,34500 / 0.1,500,12000",
        "Income by class, 2019 /  / income,share,rate / ,, / 12000,0.5,0.1 /  / 34500,0.3,0.2 / 120000,0.2,0.25 / Source: Office, 2019",
        "Income ($ thousands),Share (%),Tax rate (%) / 12,50,10 / 34.5,30,20 / 120,20,25",
        "Income,Share,Tax rate / ($000),(%),(%) / 12,50,10 / 34.5,30,20 / 120,20,25",
        "Income per year,Class size,Tax paid / 12000,5,1200 / 34500,3,6900 / 120000,2,30000",
        "Income ($k),Count,Tax paid / 12,5,1200 / 34.5,3,6900 / 120,2,30000",
        "Income ($k),Count,Tax paid / 12,5,1.2 / 34.5,3,6.9 / 120,2,30",
        "Total income,People,Total tax / 6000000,500,600000 / 10350000,300,2070000 / 24000000,200,6000000",
        "Income,Share,Tax / 12000,0.5,10% / 34500,0.3,20% / 120000,0.2,25%",
        " income , share , rate \r\n 12000 , 0.5 , 0.1 \r 34500 , 0.3 , \"0.2\" \r\n1.2E+05,0.2,0.25,",
      })
  void readsATableAsPeopleSaveItLikeACleanOne(String table) {
    assertThat(imported(lines(table)).scenario()).isEqualTo(imported(lines(CLEAN)).scenario());
  }

  @Test
  void readsTheCleanTableAndAssumesTheRestVisibly() {
    Imported imported = imported(lines(CLEAN));

    Scenario scenario = imported.scenario();
    assertThat(scenario.economy().incomes()).containsExactly(12000.0, 34500.0, 120000.0);
    assertThat(scenario.economy().taxRates()).containsExactly(0.1, 0.2, 0.25);
    assertThat(shares(scenario)).containsExactly(0.5, 0.3, 0.2);
    assertThat(scenario.hasEvents()).isTrue();
    assertThat(scenario.description())
        .contains(imported.defaults())
        .contains("payment size S", "Half of each class");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsEveryUsualEncoding(String charset, boolean marked) {
    String table = (marked ? "\uFEFF" : "") + lines("income;class / 10 €;Très bas / 20 €;Élevé");

    Scenario scenario = imported(table.getBytes(Charset.forName(charset)), null).scenario();

    assertThat(scenario.economy().classNames()).containsExactly("Très bas", "Élevé");
    assertThat(scenario.economy().incomes()).containsExactly(10.0, 20.0);
  }

  @Test
  void dividesTotalsInMillionsByTheirCountsAndLeavesOutOverlappingRows() {
    Imported unasked = imported(TAX_OFFICE);

    Scenario scenario = imported(TAX_OFFICE, 4, 5, 7, 9).scenario();
    assertThat(scenario.economy().incomes())
        .containsExactly(15_000.0, 42_000.0, 80_000.0, 280_000.0);
    assertThat(scenario.economy().taxRates()).containsExactly(0.028, 0.1, 0.12, 0.2);
    assertThat(shares(scenario)).containsExactly(0.5, 0.25, 0.15, 0.1);
    assertThat(unasked.scenario()).isEqualTo(scenario);
    assertThat(imported(TAX_OFFICE, 5, 7, 9).scenario().economy().incomes())
        .containsExactly(15_000.0, 42_000.0, 80_000.0);
    assertThat(String.join("\n", unasked.notes()))
        .contains("Row 3 was left out", "Row 6 was left out", "1,000,000");
  }

  @Test
  void takesIncomeBeforeTaxFromALongTable() {
    Scenario scenario = imported(BUDGET_OFFICE, 5, 7, 9).scenario();

    assertThat(scenario.economy().incomes()).containsExactly(20_000.0, 50_000.0, 110_000.0);
    assertThat(scenario.economy().taxRates()).containsExactly(0.01, 0.1, 0.2);
    assertThat(scenario.economy().classNames())
        .containsExactly("lowest_third", "middle_third", "highest_third");
  }

  @Test
  void refusesPickedRowsThatAreNoClasses() {
    Map.of(
            List.of(3, 4, 5), "Row 3 is a total",
            List.of(5, 6, 7, 9), "rows 5-6 is a set of groups that include each other",
            List.of(4, 6, 9), "rows 4, 6 is a set of groups that include each other",
            List.of(2, 4), "Row 2 is the header",
            List.of(4, 11), "as must C11",
            List.of(4, 99), "beyond the last row (12)",
            List.of(4), "class rows is 1")
        .forEach(
            (rows, message) ->
                assertThatExceptionOfType(InvalidInputException.class)
                    .isThrownBy(() -> imported(TAX_OFFICE, rows.toArray(Integer[]::new)))
                    .withMessageContaining(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          income;rate / 1,234;10% / 2,345;20%          | Cell A2 ("income") is "1,234" | 1234 or 1.234
          income;rate / 1.234;10% / 2.345;20%          | Cell A2                       | choose the decimal mark
          income;rate / 1,234;0.1 / 2345;0,2           | Cell A2                       | does not tell
          income,rate / 10,0.1 / 23,800,0.2            | Cell C3                       | put that number in quotes
          income,rate / 10,0.1 / ten,0.2               | Cell A3 ("income") is "ten"   | must be a number
          income,rate / 10,0.1 / 20, / 30,0.3          | Cell B3 ("rate") is empty     | must be a number
          income,rate / 10,0.1 / n/a,n/a / 30,0.3      | Cell A3                       | must be a number
          income,rate / 10,0.1 / 20,1.5                | Cell B3                       | between 0 and 1
          income,rate / 10,0.1 / 20 cr,0.2 / 30,0.3    | Cell A3                       | 1 of the 3 classes
          income,tax / 10,(1) / 20,2                   | Cell B2                       | must not be negative
          income,tax / 10,11 / 20,2                    | Cell B2                       | between 0 and the income in cell A2
          income,rate / 0,0.1 / 20,0.2                 | Cell A2                       | must be positive
          income,rate / 10,0.1 / 10,0.2                | Cell A3                       | differ from that of row 2
          income,share / 10,-1 / 20,2                  | Cell B2                       | a share or a count
          income,share / 10,60% / 20,70%               | The sum of the shares         | 130%
          income,share / 10,0.5 / 20,0.5 / 15,1        | Row 4                         | the total
          income,count / 20,400 / 10,200 / 30,200      | Row 2                         | the total
          income,count / 10,200 / 30,500 / 40,700      | Row 4                         | the total
          class,income / a,10 / b,30 / ,40             | Row 4                         | the total
          income / 10 / 20 / 60 / 30                   | Row 5                         | the total
          wages,salary,rate / 1,2,0.1 / 3,4,0.2        | The income column is unclear  | A ("wages"), B ("salary")
          income,levy / 10,0.1 / 20,0.2                | The tax rate column is not    | B ("levy")
          10,0.1 / 20,0.2                              | The income column is not      | from A, B
          income,rate / 10,0.1 / "20,0.2               | Row 3                         | never closed
          income,rate                                  | The file is without numbers   | a row for each
          <html><table>                                | The file is a web page        | CSV
          """)
  void refusesWhatIsAmbiguousOrWrongNamingPlaceAndCause(String table, String place, String cause) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> imported(lines(table)))
        .withMessageStartingWith(place)
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "income,share / 10,0.25 / 20,0.5 / 30,0.25",
        "income,share / 10,25 / 20,25 / 30,50",
        "income,count / 10,500 / 20,250 / 30,250",
        "class,income / Low,10 / Average,20 / High,30",
        "class,income / Bottom 25%,10 / 25-50%,20 / Top 50%,30",
        "class,income / Poor,10 / All others,20 / Rich,30",
      })
  void keepsClassesThatOnlyResembleATotal(String table) {
    assertThat(imported(lines(table)).scenario().economy().incomes())
        .containsExactly(10.0, 20.0, 30.0);
  }

  @Test
  void saysWhatItInferred() {
    assertThat(notes("income,share / 10,0.3 / 20,0.5")).contains("add up to only 80%");
    assertThat(notes("income,rate / \"1,234\",10% / \"2,345\",20%"))
        .contains("Cell A2", "read as 1234");
    assertThat(notes("income,rate,Homes / 10,0,3 / 20,0,4")).contains("Not used: C");
    assertThat(notes("income,rate / 10,10 / 20,20")).contains("read as percentages");
    assertThat(notes("In thousands of euros / income,rate / 10,0 / 20,0"))
        .contains("by 1,000, as the title says");
    assertThat(imported(lines("income,count / 10,7 / 20,7 / 15,14"), 2, 3, 4).notes())
        .anyMatch(note -> note.startsWith("Row 4 looks like the total"));
  }

  @Test
  void takesTheChosenDecimalMark() {
    byte[] file = lines("income;rate / 1,234;10% / 2,345;20%").getBytes(UTF_8);

    assertThat(imported(file, DecimalMark.POINT).scenario().economy().incomes())
        .containsExactly(1234.0, 2345.0);
    assertThat(imported(file, DecimalMark.COMMA).scenario().economy().incomes())
        .containsExactly(1.234, 2.345);
  }

  @Test
  void countsRowsAsASpreadsheetShowsThem() {
    String table = lines("sep=, /  / \"two\nlines\",income / a,1 /  / b,2 / c,3");

    assertThat(imported(table, 3, 6).scenario().economy().incomes()).containsExactly(1.0, 3.0);
  }

  @Test
  void takesTwoHundredClassesAndNoMore() {
    String rows =
        IntStream.rangeClosed(1, 200).mapToObj(j -> j + "\n").collect(Collectors.joining());

    assertThat(imported("income\n" + rows).scenario().economy().classes()).isEqualTo(200);
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> imported("income\n" + rows + "201"))
        .withMessageContaining("pick the rows");
  }

  @Test
  void choosesAPaymentSizeUnderWhichTheFlowVisiblyMoves() {
    for (Imported table : List.of(imported(TAX_OFFICE), imported(BUDGET_OFFICE, 5, 7, 9))) {
      Result flow =
          Simulation.run(
              table.scenario().withoutEvents(), Workers.serial(), ProgressListener.none());

      double[] second = flow.summary("x_2_1").deterministic();
      assertThat(Math.abs(second[100] / second[0] - 1)).isGreaterThan(0.05);
      assertThat(Math.abs(second[1] - second[0]))
          .isLessThan(0.2 * Math.abs(second[100] - second[0]));
    }
  }

  @Test
  void readsAndWritesRowLists() {
    assertThat(RowList.parse("rows", " 9, 4;5 7 - 9")).containsExactly(4, 5, 7, 8, 9);
    assertThat(RowList.format(List.of(9, 4, 7, 8))).isEqualTo("4, 7-9");
    for (String bad : List.of("", "0", "5-3", "a", "1,,2", "1-9999999", "99999999999")) {
      assertThatExceptionOfType(InvalidInputException.class)
          .isThrownBy(() -> RowList.parse("rows", bad));
    }
  }

  private static String notes(String table) {
    return String.join("\n", imported(lines(table)).notes());
  }

  private static String lines(String table) {
    return table.replace(" / ", "\n");
  }
}
