package org.taxlab.ui.importing;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Layout;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Setting;
import org.taxlab.io.table.Unit;
import org.taxlab.ui.importing.SettingSelect.Entry;

/** The guesses that seldom need mending, folded away: layout, header, units and decimal mark. */
final class FormPicker extends Details {
  private static final List<Entry> LAYOUTS =
      List.of(
          entry("A row each", Layout.ROWS),
          entry("A column each", Layout.COLUMNS),
          entry("A row for each statistic", Layout.STACKED));
  private static final List<Entry> MARKS =
      List.of(
          SettingSelect.AUTOMATIC,
          entry("Point: 1,234.5", DecimalMark.POINT),
          entry("Comma: 1.234,5", DecimalMark.COMMA));
  private static final List<Entry> AMOUNTS =
      List.of(
          SettingSelect.AUTOMATIC,
          entry("As written", Unit.ONES),
          entry("Thousands", Unit.THOUSANDS),
          entry("Millions", Unit.MILLIONS),
          entry("Billions", Unit.BILLIONS));
  private static final List<Entry> RATES =
      List.of(
          SettingSelect.AUTOMATIC, entry("Parts of 1", Unit.ONES), entry("Percent", Unit.PERCENT));

  private final transient Consumer<UnaryOperator<Choices>> change;
  private final Map<Setting, SettingSelect> selects = new EnumMap<>(Setting.class);
  private final TextField header = new TextField("Header rows");
  private final Div fields = new Div();

  FormPicker(Consumer<UnaryOperator<Choices>> change) {
    this.change = change;
    setId("import-more");
    setSummaryText("Layout, units and names");
    fields.addClassName("import-fields");
    add(fields);
    addSelect(Setting.LAYOUT, "import-layout", "Classes take up");
    header.setId("import-header");
    header.setHelperText("Such as 3-5, or none");
    header.addValueChangeListener(
        typed -> {
          if (typed.isFromClient()) {
            choose(Setting.HEADER, typed.getValue().strip());
          }
        });
    fields.add(header);
    addSelect(Setting.NAME, "import-names", "Class names");
    addSelect(Setting.DECIMAL, "import-decimal", "Decimal mark");
    addSelect(Setting.INCOME_UNIT, "import-income-unit", "Incomes are in");
    addSelect(Setting.COUNT_UNIT, "import-count-unit", "Counts are in");
    addSelect(Setting.TAX_UNIT, "import-tax-unit", "Taxes are in");
  }

  void show(Reading reading, Choices choices) {
    header.setValue(
        choices.get(Setting.HEADER).or(() -> reading.settled(Setting.HEADER)).orElse(""));
    selects.forEach(
        (setting, select) ->
            select.show(
                entries(setting, reading),
                choices.get(setting).or(() -> reading.settled(setting)).orElse("")));
  }

  private static List<Entry> entries(Setting setting, Reading reading) {
    return switch (setting) {
      case LAYOUT -> LAYOUTS;
      case DECIMAL -> MARKS;
      case NAME ->
          reading
              .table()
              .map(table -> ColumnPicker.entries(table, SettingSelect.AUTOMATIC))
              .orElse(List.of(SettingSelect.AUTOMATIC));
      case TAX_UNIT -> reading.settled(Setting.RATE).isPresent() ? RATES : AMOUNTS;
      default -> AMOUNTS;
    };
  }

  private void addSelect(Setting setting, String id, String label) {
    SettingSelect select = new SettingSelect(id, label, value -> choose(setting, value));
    selects.put(setting, select);
    fields.add(select);
  }

  private void choose(Setting setting, String value) {
    change.accept(
        choices -> {
          // Columns and rows of one layout mean nothing in another.
          Choices kept =
              setting == Setting.LAYOUT
                  ? choices
                      .get(Setting.HEADER)
                      .map(rows -> Choices.NONE.with(Setting.HEADER, rows))
                      .orElse(Choices.NONE)
                  : choices;
          return value.isEmpty() ? kept.without(setting) : kept.with(setting, value);
        });
  }

  private static Entry entry(String caption, Enum<?> value) {
    return new Entry(caption, Choices.text(value));
  }
}
