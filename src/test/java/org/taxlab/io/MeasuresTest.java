package org.taxlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.model.Accounts;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

class MeasuresTest {
  private static final Scenario PLAIN = PaperExample.COMBINED;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      USD | taxLost      | 412.3e9  | $412 bn a year
      GBP | treasury     | -3.1e9   | −£3.1 bn
      eur | recovered    | 999.96e6 | €1 bn
      CHF | taxDue       | 3.07e12  | CHF 3.07 tn a year
      ''  | recovered    | 2.5e6    | 2.5 m
      USD | meanIncome_1 | 23412    | $23,400
      USD | lostShare    | 0.053    | 5.3%
      USD | revenue      | 14.812   | 14.81
      USD | taxPaid      | NaN      | –
      """)
  void writesValues(String currency, String key, double value, String text) {
    Scenario scenario = PLAIN.withAccounts(new Accounts(currency, 1000, null, 0));
    String written = Measures.of(scenario).value(Series.named(scenario, "series", key), value);
    assertThat(written.replace('\u00a0', ' ')).isEqualTo(text);
  }

  @Test
  void largeAmountsCanBeTypedAsTheyAreWritten() {
    assertThat(NumberText.parse(Measures.money("", 412.3e9, 4))).isEqualTo(412.3e9);
    assertThat(NumberText.parse("8,2m")).isEqualTo(8_200_000);
    assertThat(NumberText.parse("-1.1 tn")).isEqualTo(-1.1e12);
  }

  @Test
  void writesTimesAsTheScenarioCountsThem() {
    Accounts accounts = new Accounts(1000);
    assertThat(Measures.of(PLAIN).at(12)).isEqualTo("at t\u00a0=\u00a012");
    assertThat(new Measures(accounts).at(12)).isEqualTo("in year\u00a012");
    assertThat(new Measures(accounts.withFirstYear(2019)).at(12)).isEqualTo("in 2031");
    assertThat(new Measures(accounts.withFirstYear(2019)).time(0.254)).isEqualTo("2019.25");
  }
}
