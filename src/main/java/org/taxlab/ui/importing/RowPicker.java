package org.taxlab.ui.importing;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.io.table.Column;
import org.taxlab.io.table.Layout;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableView;

/** Shows the table, and lets the user pick its rows by ticking them or by typing their numbers. */
final class RowPicker extends Div {
  private static final int COLUMNS_SHOWN = 40;
  private static final int ROWS_SHOWN = 5000;
  private static final int ROWS_WITHOUT_SCROLLING = 25;

  private final Grid<Integer> grid = new Grid<>();
  private final GridMultiSelectionModel<Integer> ticks =
      (GridMultiSelectionModel<Integer>) grid.setSelectionMode(Grid.SelectionMode.MULTI);
  private final TextField typed = new TextField();
  private final TextField search = new TextField("Find");
  private transient @Nullable TableView table;

  /** What the grid was last built for. */
  private transient List<Object> built = List.of();

  /** The listener gets the rows as text. */
  RowPicker(Consumer<String> onPick) {
    typed.setId("import-rows");
    typed.setValueChangeMode(ValueChangeMode.LAZY);
    typed.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onPick.accept(change.getValue());
          }
        });
    ticks.addMultiSelectionListener(
        selection -> {
          if (selection.isFromClient() && table != null) {
            onPick.accept(table.list(selection.getValue()));
          }
        });
    ticks.setSelectionColumnFrozen(true);
    // Ticking all would pick the rows that a search hides, too.
    ticks.setSelectAllCheckboxVisibility(
        GridMultiSelectionModel.SelectAllCheckboxVisibility.HIDDEN);
    search.setId("import-find");
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(
        change -> Optional.ofNullable(table).ifPresent(this::showMatchingRows));
    grid.setId("import-table");
    grid.setAriaLabel("Rows of the table");
    grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_COLUMN_BORDERS);
    grid.setEmptyStateText("No row has all of these words.");
    Div fields = new Div(typed, search);
    fields.addClassName("import-row-fields");
    add(fields, grid);
  }

  void show(Sheet sheet, TableView shown, String listed, List<Integer> ticked) {
    table = shown;
    List<Object> wanted = List.of(sheet, shown.layout(), shown.columns());
    if (!wanted.equals(built)) {
      built = wanted;
      build(shown);
    }
    typed.setValue(listed);
    tick(ticked);
  }

  private void build(TableView shown) {
    boolean across = shown.layout() == Layout.COLUMNS;
    typed.setLabel(across ? "Columns to use" : "Rows to use");
    typed.setHelperText("Tick them below, or type " + (across ? "B, D-F" : "4, 5, 7-9"));
    grid.removeAllColumns();
    grid.addColumn(row -> shown.list(List.of(row)))
        .setHeader(across ? "Column" : "Row")
        .setAutoWidth(true)
        .setFlexGrow(0)
        .setFrozen(true);
    for (Column column : shown.columns().stream().limit(COLUMNS_SHOWN).toList()) {
      Span caption = new Span(shown.caption(column));
      caption.addClassName("import-column-caption");
      grid.addColumn(row -> Words.shorten(shown.shown(row, column), 30))
          .setHeader(caption)
          .setAutoWidth(true);
    }
    search.clear();
    grid.setAllRowsVisible(showMatchingRows(shown) <= ROWS_WITHOUT_SCROLLING);
  }

  private int showMatchingRows(TableView shown) {
    List<Pattern> words =
        Stream.of(search.getValue().strip().split("\\s+", 10)).map(RowPicker::pattern).toList();
    List<Integer> rows =
        shown
            .rows()
            .filter(row -> words.stream().allMatch(word -> has(shown, row, word)))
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

  private static boolean has(TableView table, int row, Pattern word) {
    return table.columns().stream()
        .anyMatch(column -> word.matcher(table.text(row, column)).find());
  }

  private void tick(Collection<Integer> rows) {
    grid.asMultiSelect().setValue(new LinkedHashSet<>(rows));
  }
}
