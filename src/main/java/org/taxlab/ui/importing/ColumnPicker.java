package org.taxlab.ui.importing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.Words;
import org.taxlab.io.table.ClassTable;
import org.taxlab.io.table.Column;
import org.taxlab.io.table.ColumnGuess;
import org.taxlab.io.table.Role;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/** Lets the user say which column holds what, starting from what the headers suggest. */
final class ColumnPicker extends Div {
  /** An entry of a list. "None" is one too, so that it differs from not having chosen yet. */
  record Choice<T>(String caption, Optional<T> value) {}

  private final transient ClassTable table;
  private final transient ColumnGuess guess;
  private final transient Runnable onChange;
  private final Map<Role, Select<Choice<Column>>> columns = new EnumMap<>(Role.class);
  private final Map<Role, Select<Choice<Role>>> meanings = new EnumMap<>(Role.class);
  private final Select<Choice<DecimalMark>> mark = new Select<>();

  ColumnPicker(ClassTable table, Runnable onChange) {
    this.table = table;
    this.guess = table.guessColumns(Map.of(), Set.of());
    this.onChange = onChange;
    addClassName("import-fields");
    addColumn(Role.INCOME, "import-income", "Income", null);
    addMeaning(Role.INCOME, "import-income-is", "Income is", "Per head", "The class's total");
    addColumn(Role.RATE, "import-tax", "Tax", "None: assume 10% to 30%");
    addMeaning(Role.RATE, "import-tax-is", "Tax is", "A rate", "The amount paid");
    addColumn(Role.SHARE, "import-share", "Share or count", "None: equal classes");
    addColumn(Role.NAME, "import-names", "Class names", "Automatic");
    List<Choice<DecimalMark>> marks =
        choices(
            "Automatic",
            List.of(DecimalMark.values()),
            m -> m == DecimalMark.POINT ? "Point: 1,234.5" : "Comma: 1.234,5");
    add(fill(mark, "import-decimal", "Decimal mark", marks, Optional.empty()));
  }

  /** The columns chosen so far. */
  Map<Role, Column> columns() {
    Map<Role, Column> chosen = new EnumMap<>(Role.class);
    columns.forEach(
        (role, select) -> {
          Role meant =
              Optional.ofNullable(meanings.get(role)).flatMap(ColumnPicker::valueOf).orElse(role);
          valueOf(select).ifPresent(column -> chosen.put(meant, column));
        });
    return chosen;
  }

  @Nullable DecimalMark mark() {
    return valueOf(mark).orElse(null);
  }

  /** Refuses while the headers leave a column in doubt and the user has not settled it. */
  void checkSettled() {
    List<Problem> open = new ArrayList<>();
    columns.forEach(
        (role, select) -> {
          select.setInvalid(select.isEmpty());
          doubt(role).filter(doubt -> select.isEmpty()).ifPresent(open::add);
        });
    if (!open.isEmpty()) {
      throw new InvalidInputException(open);
    }
  }

  static String caption(Column column) {
    return column.letter()
        + (column.header().isEmpty() ? "" : ": " + Words.shorten(column.header()));
  }

  private void addColumn(Role role, String id, String label, @Nullable String none) {
    Select<Choice<Column>> select = new Select<>();
    Optional<Column> suggested = Optional.ofNullable(guess.columns().get(suggestedMeaning(role)));
    fill(select, id, label, choices(none, table.columns(), ColumnPicker::caption), suggested);
    if (doubt(role).isPresent()) {
      select.clear();
      select.setPlaceholder("Choose a column");
    }
    columns.put(role, select);
    add(select);
  }

  private void addMeaning(Role role, String id, String label, String first, String second) {
    List<Choice<Role>> choices =
        choices(null, role.alternatives(), meaning -> meaning == role ? first : second);
    Select<Choice<Role>> select =
        fill(new Select<>(), id, label, choices, Optional.of(suggestedMeaning(role)));
    meanings.put(role, select);
    add(select);
  }

  private Role suggestedMeaning(Role role) {
    return role.alternatives().stream()
        .filter(
            meaning -> guess.columns().containsKey(meaning) || guess.doubts().containsKey(meaning))
        .findFirst()
        .orElse(role);
  }

  private Optional<Problem> doubt(Role role) {
    return Optional.ofNullable(guess.doubts().get(suggestedMeaning(role)));
  }

  private <T> Select<Choice<T>> fill(
      Select<Choice<T>> select,
      String id,
      String label,
      List<Choice<T>> choices,
      Optional<T> initial) {
    select.setId(id);
    select.setLabel(label);
    select.setManualValidation(true);
    select.setItems(choices);
    select.setItemLabelGenerator(Choice::caption);
    choices.stream()
        .filter(choice -> choice.value().equals(initial))
        .findFirst()
        .ifPresent(select::setValue);
    select.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onChange.run();
          }
        });
    return select;
  }

  private static <T> List<Choice<T>> choices(
      @Nullable String none, List<T> values, Function<T, String> caption) {
    List<Choice<T>> choices = new ArrayList<>();
    if (none != null) {
      choices.add(new Choice<>(none, Optional.empty()));
    }
    values.forEach(value -> choices.add(new Choice<>(caption.apply(value), Optional.of(value))));
    return choices;
  }

  private static <T> Optional<T> valueOf(Select<Choice<T>> select) {
    return select.getOptionalValue().flatMap(Choice::value);
  }
}
