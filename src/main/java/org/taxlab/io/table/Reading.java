package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.io.table.cells.TimeLimit;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;

/**
 * One attempt to read a sheet as income classes, given what the user has said so far. It ends in a
 * scenario or in questions, and either way tells what it settled.
 */
@Internal
public final class Reading {
  private final Notes notes = new Notes();
  private final Map<Setting, String> settled = new EnumMap<>(Setting.class);
  private final List<Question> questions = new ArrayList<>();
  private @Nullable Header header;
  private @Nullable ClassRows rows;
  private @Nullable Imported imported;

  private Reading() {}

  public static Reading of(Sheet sheet, String name, Choices choices) {
    Reading reading = new Reading();
    try {
      reading.imported =
          TimeLimit.within(() -> reading.read(sheet.grid(), name, choices)).orElse(null);
    } catch (Unsettled unsettled) {
      reading.questions.addAll(unsettled.questions());
    } catch (InvalidInputException refusal) {
      refusal.problems().forEach(problem -> reading.questions.add(Question.of(problem)));
    }
    return reading;
  }

  /** Present exactly if there are no questions. */
  public Optional<Imported> imported() {
    return Optional.ofNullable(imported);
  }

  public List<Question> questions() {
    return List.copyOf(questions);
  }

  /** What would mend a warning, if it is right. */
  public Optional<Question.Answer> remedy(String warning) {
    return notes.remedy(warning);
  }

  /**
   * The value in force, whether chosen or guessed, for the layout, the header, a column or the
   * classes.
   */
  public Optional<String> settled(Setting setting) {
    return Optional.ofNullable(settled.get(setting));
  }

  /** The sheet with a row for each class, if the reading came that far. */
  public Optional<TableView> table() {
    return Optional.ofNullable(header).map(TableView::new);
  }

  /** The rows of {@link #table} that were taken for classes. */
  public List<Integer> classRows() {
    return rows == null ? List.of() : rows.rows();
  }

  public List<Breakdown> breakdowns() {
    return rows == null ? List.of() : rows.groups().breakdowns();
  }

  /** How much the sheet looks like a table of income classes, to choose among sheets. */
  int promise() {
    Header table = header;
    if (table == null) {
      return 0;
    }
    boolean income = isSettled(Setting.INCOME) || !table.columnsOf(Heading.Kind.INCOME).isEmpty();
    int measures =
        (int)
            table.columns().stream()
                .filter(c -> table.hasNumbers(c) && !table.isLabel(c))
                .limit(2)
                .count();
    RowLabels labels = new RowLabels(table, classRows());
    boolean ranked = !labels.incomeBounds().isEmpty() || !labels.percentiles().spans().isEmpty();
    return (income ? 100 : 1 + 2 * measures + Math.min(table.sample().size(), 3))
        + (ranked ? 10 : 0)
        + (isSettled(Setting.SHARE) ? 4 : 0)
        + (isSettled(Setting.RATE) ? 4 : 0)
        + (imported != null ? 2 : 0);
  }

  private boolean isSettled(Setting setting) {
    return setting.alternatives().stream().anyMatch(settled::containsKey);
  }

  private Optional<Imported> read(Grid grid, String name, Choices choices) {
    Header plain = Layouts.plain(grid, choices);
    settled.put(
        Setting.HEADER, plain.lines().isEmpty() ? Choices.NO : RowList.format(plain.lines()));
    Header table = Layouts.arrange(plain, choices, notes);
    header = table;
    settled.put(Setting.LAYOUT, Choices.text(table.places().layout()));
    ColumnGuess guess = guess(table, choices);
    Map<Role, Column> columns = new EnumMap<>(Role.class);
    columns.putAll(guess.columns());
    columns.forEach((role, column) -> settled.put(Setting.of(role), table.reference(column)));
    questions.addAll(guess.questions());
    ClassRows classes = new ClassRows(table, columns, choices, notes);
    rows = classes;
    questions.addAll(classes.groups().questions());
    if (classes.groups().questions().isEmpty()) {
      settled.put(Setting.CLASSES, table.places().list(classes.rows()));
    }
    return questions.isEmpty()
        ? Optional.of(new Conversion(table, columns, classes, choices, notes).toScenario(name))
        : Optional.empty();
  }

  private static ColumnGuess guess(Header table, Choices choices) {
    Map<Role, Column> chosen = new EnumMap<>(Role.class);
    Set<Role> absent = EnumSet.noneOf(Role.class);
    for (Role role : Role.values()) {
      Setting setting = Setting.of(role);
      choices
          .get(setting)
          .ifPresent(
              text -> {
                if (text.equalsIgnoreCase(Choices.NO)) {
                  absent.add(role);
                } else {
                  chosen.put(role, table.column(setting.field(), text));
                }
              });
    }
    return new ColumnGuess(table, chosen, absent);
  }
}
