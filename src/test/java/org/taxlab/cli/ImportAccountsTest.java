package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taxlab.io.ScenarioJson;
import org.taxlab.io.table.Tables;
import org.taxlab.model.Accounts;
import org.taxlab.model.Scenario;

class ImportAccountsTest {
  private static final String SHARES = "Income (€),Share,Tax rate\n10000,0.6,0.1\n20000,0.4,0.2";

  @Test
  void accountsTakeTheTablesCountCurrencyYearAndTitle() {
    Invocation run = Invocation.withInput(Tables.TAX_OFFICE, "import", "-", "--accounts");
    Scenario scenario = ScenarioJson.read(run.result());

    assertThat(scenario.accounts()).isEqualTo(new Accounts("$", 1e7, 2013, 0));
    assertThat(scenario.run().horizon()).isEqualTo(20);
    // The table's row of totals, which is left out of the classes, says $83,000 million.
    assertThat(run.err()).contains("owe $83\u00a0bn a year");
    assertThat(scenario.description())
        .contains("Summary of Income Tax Data, 2013", "counts 10,000,000", "fines deter nobody");
  }

  @Test
  void withoutTheOptionThereAreNone() {
    assertThat(imported(Tables.TAX_OFFICE).accounts()).isNull();
  }

  @Test
  void givenValuesOverrideTheTablesAndAreNoData() {
    Scenario scenario =
        imported(Tables.TAX_OFFICE, "--taxpayers=2e7", "--currency=CAD", "--first-year=2020");

    assertThat(scenario.accounts()).isEqualTo(new Accounts("CAD", 2e7, 2020, 0));
    assertThat(scenario.description()).contains("There are 20,000,000").doesNotContain("counts");
  }

  @Test
  void sharesNeedTheNumberOfTaxpayers() {
    assertThat(Invocation.withInput(SHARES, "import", "-", "--accounts").refusal())
        .contains("--taxpayers", "no counts");
    assertThat(imported(SHARES, "--taxpayers=500").accounts())
        .isEqualTo(new Accounts("EUR", 500, null, 0));
  }

  @Test
  void neitherAPeriodNorAFootnoteGivesTheYear() {
    String table = "Income,People,Tax rate\n10000,600,0.1\n20000,400,0.2\n";
    assertThat(imported("Incomes 1979-2019\n\n" + table, "--accounts").accounts().firstYear())
        .isNull();
    assertThat(imported(table + "\nRevised in 2021.", "--accounts").accounts().firstYear())
        .isNull();
    assertThat(imported("Tax year 2023 to 2024\n\n" + table, "--accounts").accounts().firstYear())
        .isEqualTo(2023);
  }

  private static Scenario imported(String table, String... options) {
    String[] args =
        Stream.concat(Stream.of("import", "-"), Stream.of(options)).toArray(String[]::new);
    return ScenarioJson.read(Invocation.withInput(table, args).result());
  }
}
