package org.taxlab.ui.importing;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.io.table.ClassTable;
import org.taxlab.io.table.Column;
import org.taxlab.io.table.RowList;
import org.taxlab.io.table.Sheet;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;

/** Shows the table, and lets the user pick its rows by ticking them or by typing their numbers. */
final class RowPicker extends Div {
  private static final int COLUMNS_SHOWN = 40;
  private static final int ROWS_SHOWN = 5000;
  private static final int ROWS_WITHOUT_SCROLLING = 25;

  private final transient ClassTable table;
  private final Grid<Integer> grid = new Grid<>();
  private final GridMultiSelectionModel<Integer> ticks =
      (GridMultiSelectionModel<Integer>) grid.setSelectionMode(Grid.SelectionMode.MULTI);
  private final TextField typed = new TextField("Rows to use");
  private final TextField search = new TextField("Find rows");
  private boolean pickedByUser;

  RowPicker(ClassTable table, Runnable onChange) {
    this.table = table;
    typed.setId("import-rows");
    typed.setHelperText("Tick them below, or type 4, 5, 7-9");
    typed.setManualValidation(true);
    typed.setValueChangeMode(ValueChangeMode.LAZY);
    typed.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            pickedByUser = true;
            tickTyped();
            onChange.run();
          }
        });
    ticks.addMultiSelectionListener(
        selection -> {
          if (selection.isFromClient()) {
            pickedByUser = true;
            type(selection.getValue());
            onChange.run();
          }
        });
    search.setId("import-find");
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(change -> showMatchingRows());
    addColumns();
    grid.setAllRowsVisible(showMatchingRows() <= ROWS_WITHOUT_SCROLLING);

    Div fields = new Div(typed, search);
    fields.addClassName("import-row-fields");
    add(fields, grid);
  }

  /** Ticks the rows that look like classes, until the user has made a choice. */
  void suggest(List<Integer> likely) {
    if (!pickedByUser) {
      tick(likely);
      type(likely);
    }
  }

  /** The user's rows, or none while the suggestion stands. */
  List<Integer> picked() {
    if (pickedByUser && typed.getValue().isBlank()) {
      throw new InvalidInputException(
          "The choice of rows", "empty", "must have a row for each class");
    }
    return pickedByUser ? RowList.parse("The choice of rows", typed.getValue()) : List.of();
  }

  private void addColumns() {
    Sheet sheet = table.sheet();
    grid.setId("import-table");
    grid.setAriaLabel("Rows of the table");
    grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_COLUMN_BORDERS);
    grid.setEmptyStateText("No row has all of these words.");
    grid.addColumn(row -> row).setHeader("Row").setAutoWidth(true).setFlexGrow(0).setFrozen(true);
    for (Column column : table.columns().stream().limit(COLUMNS_SHOWN).toList()) {
      grid.addColumn(row -> Words.shorten(sheet.text(row, column.index()), 30))
          .setHeader(ColumnPicker.caption(column))
          .setAutoWidth(true);
    }
    ticks.setSelectionColumnFrozen(true);
    // Ticking all would pick the rows that a search hides, too.
    ticks.setSelectAllCheckboxVisibility(
        GridMultiSelectionModel.SelectAllCheckboxVisibility.HIDDEN);
  }

  private int showMatchingRows() {
    List<Pattern> words =
        Stream.of(search.getValue().strip().split("\\s+", 10)).map(RowPicker::pattern).toList();
    List<Integer> rows =
        IntStream.rangeClosed(table.headerRow() + 1, table.sheet().rowCount())
            .filter(row -> !table.sheet().isBlank(row) && hasAll(row, words))
            .limit(ROWS_SHOWN)
            .boxed()
            .toList();
    List<Integer> ticked = List.copyOf(ticks.getSelectedItems());
    grid.setItems(rows);
    tick(ticked);
    search.setHelperText(
        rows.size() < ROWS_SHOWN
            ? "Shows the rows that have all these words"
            : "The first " + NumberText.count(ROWS_SHOWN) + " are shown; search for others");
    return rows.size();
  }

  /** A word may be part of a longer one, but a number may not: 2019 does not find 201900. */
  private static Pattern pattern(String word) {
    String text = Pattern.quote(word);
    return Pattern.compile(word.matches("\\d+") ? "(?<!\\d)" + text + "(?!\\d)" : "(?iu)" + text);
  }

  private boolean hasAll(int row, List<Pattern> words) {
    return words.stream().allMatch(word -> has(row, word));
  }

  private boolean has(int row, Pattern word) {
    return table.columns().stream()
        .anyMatch(column -> word.matcher(table.sheet().text(row, column.index())).find());
  }

  private void tickTyped() {
    try {
      tick(typed.getValue().isBlank() ? List.of() : picked());
      typed.setInvalid(false);
    } catch (InvalidInputException e) {
      typed.setErrorMessage(
          "Write row numbers such as 4, 5, 7-9, for up to " + Economy.MAX_CLASSES + " classes");
      typed.setInvalid(true);
    }
  }

  private void tick(Collection<Integer> rows) {
    grid.asMultiSelect().setValue(new LinkedHashSet<>(rows));
  }

  private void type(Collection<Integer> rows) {
    typed.setValue(RowList.format(rows));
    typed.setInvalid(false);
  }
}
