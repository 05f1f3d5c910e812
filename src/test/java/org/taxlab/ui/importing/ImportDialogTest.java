package org.taxlab.ui.importing;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.io.ScenarioJson;
import org.taxlab.io.table.Tables;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Accounts;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.shell.Notice;

class ImportDialogTest extends ViewTest {
  private final List<Scenario> imported = new ArrayList<>();

  @BeforeEach
  void openDialog(@Autowired RunService runs, @Autowired Budget budget) {
    ImportButton button = new ImportButton(runs, budget, imported::add);
    UI.getCurrent().removeAll();
    UI.getCurrent().add(button);
    _click(button);
  }

  @Test
  void pastedTableIsPreviewedWithItsDefaultsAndThenImported() {
    paste(Tables.TAX_OFFICE);

    assertThat(byId(TextField.class, "import-rows").getValue()).isEqualTo("4-5, 7, 9");
    assertThat(textOf(_get(Preview.class)))
        .contains("4 classes", "280,000", "Row 3 was left out", "payment size S");
    assertThat(imported).isEmpty();
    _setValue(byId(TextField.class, "import-name"), "=1+1");
    _setValue(byId(Checkbox.class, "import-accounts"), false);
    _click(byId(Button.class, "import-confirm"));

    assertThat(imported)
        .containsExactly(Tables.imported(Tables.TAX_OFFICE).scenario().withName("=1+1"));
    _assertNone(ImportDialog.class);
  }

  @Test
  void accountsFollowTheTableUntilTheUserSaysOtherwise() {
    paste(Tables.TAX_OFFICE);
    assertThat(textOf(_get(Preview.class))).contains("10,000,000 taxpayers owe $83\u00a0bn a year");

    _setValue(byId(TextField.class, "import-currency"), "CAD");
    _setValue(byId(TextField.class, "import-year"), "soon");
    assertThat(byId(Button.class, "import-confirm").isEnabled()).isFalse();
    _setValue(byId(TextField.class, "import-year"), "2014");
    _setValue(byId(TextField.class, "import-rows"), "4-5");
    _click(byId(Button.class, "import-confirm"));

    assertThat(imported.get(0).accounts()).isEqualTo(new Accounts("CAD", 2_500_000, 2014, 0));
  }

  @Test
  void aTableOfSharesGetsAccountsOnceItsTaxpayersAreGiven() {
    paste("Income (€),Share,Tax rate\n10000,0.6,0.1\n20000,0.4,0.2");
    assertThat(byId(Checkbox.class, "import-accounts").getValue()).isFalse();
    assertThat(byId(TextField.class, "import-taxpayers").getHelperText()).contains("no counts");

    _setValue(byId(TextField.class, "import-taxpayers"), "5000000");
    _click(byId(Button.class, "import-confirm"));

    assertThat(imported.get(0).accounts()).isEqualTo(new Accounts("EUR", 5e6, null, 0));
  }

  @Test
  void pickingATotalRowBlocksTheImportUntilItIsLeftOut() {
    paste(Tables.TAX_OFFICE);

    _setValue(byId(TextField.class, "import-rows"), "3-5");
    assertThat(error()).contains("Row 3 is a total");
    assertThat(byId(Button.class, "import-confirm").isEnabled()).isFalse();

    _setValue(byId(TextField.class, "import-rows"), "4-5");
    _click(byId(Button.class, "import-confirm"));
    assertThat(imported.get(0).economy().incomes()).containsExactly(80_000.0, 280_000.0);
  }

  @Test
  void aQuestionIsAnsweredWithOneClick() {
    paste("Band,Returns,Mean income\nLosses,2,-31000\nLow,60,15000\nHigh,10,110000");
    assertThat(error()).contains("Cell C2", "must be positive");

    _click(_get(Button.class, spec -> spec.withText("Leave out row 2")));

    assertThat(byId(TextField.class, "import-rows").getValue()).isEqualTo("3-4");
    _click(byId(Button.class, "import-confirm"));
    assertThat(imported.get(0).economy().incomes()).containsExactly(15_000.0, 110_000.0);
  }

  @Test
  void theGroupForEveryoneIsTakenUntilAnotherIsChosen() {
    paste("Band,Sex,Mean income\nLow,All,10\nHigh,All,30\nLow,Men,11\nHigh,Men,33");
    assertThat(byId(TextField.class, "import-rows").getValue()).isEqualTo("2-3");

    choose("import-group-1", "Men");

    _click(byId(Button.class, "import-confirm"));
    assertThat(imported.get(0).economy().incomes()).containsExactly(11.0, 33.0);
  }

  @Test
  void classesAcrossColumnsAndAGuessedUnitCanBeChanged() {
    paste("In thousands of euros\nItem,Low,Middle,High\nMean income,15,40,110\nMean tax,3,10,33");
    assertThat(textOf(_get(Preview.class))).contains("110,000", "a column for each class");

    _setValue(byId(TextField.class, "import-rows"), "B, D");
    choose("import-income-unit", "As written");

    _click(byId(Button.class, "import-confirm"));
    assertThat(imported.get(0).economy().incomes()).containsExactly(15.0, 110.0);
    assertThat(imported.get(0).economy().taxRates()).containsExactly(0.2, 0.3);
  }

  @Test
  void searchFindsWholeNumbersAndPartsOfWords() {
    paste(
        "Year\tGroup\tIncome\tRate\n2018\tLow\t201900\t10%\n2019\tLowest\t300\t20%\n2019\tHigh\t400\t30%");

    _setValue(byId(TextField.class, "import-find"), "2019 low");

    Grid<?> grid = byId(Grid.class, "import-table");
    assertThat(grid.getListDataView().getItems()).map(Object::toString).containsExactly("3");
  }

  @Test
  void unknownHeadersAndAmbiguousNumbersWaitForTheUsersChoice() {
    paste("Lohn\tAbgabe\n1,200\t10%\n2,400\t20%");

    choose("import-income", "A: Lohn");
    assertThat(error()).contains("tax rate column");
    choose("import-tax", "B: Abgabe");
    assertThat(error()).contains("Cell A2", "1200 or 1.2");
    choose("import-decimal", "Point");
    _click(byId(Button.class, "import-confirm"));

    assertThat(imported.get(0).economy().incomes()).containsExactly(1200.0, 2400.0);
    assertThat(imported.get(0).economy().taxRates()).containsExactly(0.1, 0.2);
  }

  @Test
  void calibrationIsOfferedAndItsResultImported() {
    paste(Tables.TAX_OFFICE);

    _click(byId(Button.class, "import-calibrate"));
    await(() -> assertThat(byId(Button.class, "calibration-accept").isEnabled()).isTrue());
    _click(byId(Button.class, "calibration-accept"));

    assertThat(imported.get(0).economy().paymentProbabilities()).isNotNull();
    _assertNone(ImportDialog.class);
  }

  @Test
  void pastedScenarioIsImportedUnchanged() {
    paste(ScenarioJson.write(PaperExample.COMBINED));
    _click(byId(Button.class, "import-confirm"));

    assertThat(imported).containsExactly(PaperExample.COMBINED);
  }

  @Test
  void refusalKeepsWhatWasPasted() {
    paste("{\"format\": 1,");

    assertThat(error()).startsWith("The pasted text is broken at line 1");
    assertThat(byId(TextArea.class, "import-paste").getValue()).isEqualTo("{\"format\": 1,");
  }

  private static void paste(String text) {
    _setValue(byId(TextArea.class, "import-paste"), text);
    _click(byId(Button.class, "import-next"));
  }

  private static void choose(String id, String caption) {
    SettingSelect select = byId(SettingSelect.class, id);
    _setValue(
        select,
        select
            .getListDataView()
            .getItems()
            .filter(c -> c.caption().startsWith(caption))
            .findFirst()
            .orElseThrow());
  }

  private static String error() {
    return _get(_get(ImportDialog.class), Notice.class).getText();
  }

  private static <T extends Component> T byId(Class<T> type, String id) {
    return _get(type, spec -> spec.withId(id));
  }
}
