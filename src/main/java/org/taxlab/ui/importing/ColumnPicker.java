package org.taxlab.ui.importing;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Setting;
import org.taxlab.io.table.TableView;
import org.taxlab.ui.importing.SettingSelect.Entry;

/** Lets the user say which column holds what, starting from what the headers suggest. */
final class ColumnPicker extends Div {
  private final transient Consumer<UnaryOperator<Choices>> change;
  private final SettingSelect income =
      new SettingSelect("import-income", "Income", this::chooseIncome);
  private final SettingSelect incomeIs =
      new SettingSelect("import-income-is", "Income is", meaning -> mean(meaning, income));
  private final SettingSelect tax = new SettingSelect("import-tax", "Tax", this::chooseTax);
  private final SettingSelect taxIs =
      new SettingSelect("import-tax-is", "Tax is", meaning -> mean(meaning, tax));
  private final SettingSelect share;
  private transient Optional<TableView> table = Optional.empty();

  ColumnPicker(Consumer<UnaryOperator<Choices>> change) {
    this.change = change;
    share =
        new SettingSelect(
            "import-share",
            "Share or count",
            column -> change.accept(choices -> choices.with(Setting.SHARE, column)));
    addClassNames("import-fields", "import-columns");
    add(income, incomeIs, tax, taxIs, share);
  }

  void show(Reading reading, TableView shown) {
    table = Optional.of(shown);
    showColumn(income, Setting.INCOME, entries(shown, null), reading);
    showMeaning(incomeIs, Setting.INCOME, "Per head", "The class's total", reading);
    showColumn(
        tax,
        Setting.RATE,
        entries(shown, new Entry("None: assume 10% to 30%", Choices.NO)),
        reading);
    showMeaning(taxIs, Setting.RATE, "A rate", "The amount paid", reading);
    showColumn(share, Setting.SHARE, entries(shown, new Entry("None", Choices.NO)), reading);
  }

  static List<Entry> entries(TableView table, @Nullable Entry first) {
    return Stream.concat(
            Stream.ofNullable(first),
            table.columns().stream()
                .map(column -> new Entry(table.caption(column), table.reference(column))))
        .toList();
  }

  private void chooseIncome(String column) {
    choose(column, Setting.INCOME, incomeIs);
  }

  private void chooseTax(String column) {
    choose(column, Setting.RATE, taxIs);
  }

  /** The new column's header says what it means, if it says anything; else the meaning stays. */
  private void choose(String column, Setting setting, SettingSelect meaning) {
    Setting meant =
        table
            .flatMap(shown -> shown.meaning(column))
            .filter(setting.alternatives()::contains)
            .orElseGet(
                () ->
                    meaning
                        .getOptionalValue()
                        .map(entry -> Setting.valueOf(entry.value()))
                        .orElse(setting));
    change.accept(choices -> choices.with(meant, column));
  }

  private void mean(String meaning, SettingSelect column) {
    column
        .getOptionalValue()
        .ifPresent(
            entry ->
                change.accept(choices -> choices.with(Setting.valueOf(meaning), entry.value())));
  }

  private static void showColumn(
      SettingSelect select, Setting setting, List<Entry> entries, Reading reading) {
    boolean asked =
        reading.questions().stream().anyMatch(question -> question.settings().contains(setting));
    select.show(
        entries,
        inForce(setting, reading).flatMap(reading::settled).orElse(asked ? null : Choices.NO));
  }

  private static void showMeaning(
      SettingSelect select, Setting setting, String first, String second, Reading reading) {
    Optional<Setting> meant = inForce(setting, reading);
    select.show(
        setting.alternatives().stream()
            .map(meaning -> new Entry(meaning == setting ? first : second, meaning.name()))
            .toList(),
        meant.orElse(setting).name());
    select.setEnabled(meant.isPresent());
  }

  private static Optional<Setting> inForce(Setting setting, Reading reading) {
    return setting.alternatives().stream()
        .filter(meaning -> reading.settled(meaning).isPresent())
        .findFirst();
  }
}
