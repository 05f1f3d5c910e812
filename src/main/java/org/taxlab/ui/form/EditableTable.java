package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.taxlab.model.Quantity;

/**
 * An editable table. Only one page of it has controls, so 200 classes cost as much as ten. Cells
 * are too narrow for a message, so a row's problems stand under the row.
 */
final class EditableTable extends Div {
  private static final int ROWS_PER_PAGE = 10;
  private static final int COLUMNS_PER_PAGE = 4;

  /** Makes a column's control for one row. */
  interface Cell {
    Component make(Controls controls, int row);
  }

  /**
   * One column.
   *
   * @param width a CSS grid track
   * @param keyOf the key of the field in a row; empty for a column that holds no field
   */
  record Column(
      Function<Draft, String> header, String width, IntFunction<String> keyOf, Cell cell) {}

  /** The rows or the columns of a table. */
  record Axis(String plural, ToIntFunction<Draft> size) {}

  private record Page(Pager.Window rows, Pager.Window columns) {}

  static final Axis CLASSES = new Axis("Classes", Draft::classes);
  static final Axis SECTORS = new Axis("Sectors", Draft::sectors);

  private final Pager rowPager;
  private final Pager columnPager;
  private final Region<Page> page;

  /** A table with fixed columns. */
  EditableTable(Controls controls, Axis rows, Column first, List<Column> others) {
    this(controls, rows, first, new Axis("Columns", draft -> others.size()), others::get);
  }

  EditableTable(
      Controls controls, Axis rows, Column first, Axis columns, IntFunction<Column> columnAt) {
    rowPager = new Pager(rows.plural(), ROWS_PER_PAGE, this::refresh);
    columnPager = new Pager(columns.plural(), COLUMNS_PER_PAGE, this::refresh);
    page =
        new Region<>(
            controls.state(),
            draft ->
                new Page(
                    rowPager.window(rows.size().applyAsInt(draft)),
                    columnPager.window(columns.size().applyAsInt(draft))),
            (inner, shown) -> grid(inner, shown, first, columnAt));
    addClassName("form-sheet");
    add(columnPager, page, rowPager);
    controls.onRefresh(
        draft -> {
          controls.state().sought().ifPresent(this::turnTo);
          refresh();
        });
  }

  /** The classes' names, as headings of the rows. */
  static Column classNames(String header) {
    return new Column(
        draft -> header,
        "minmax(0, 1fr)",
        row -> "",
        (controls, row) -> controls.note(draft -> draft.className(row)));
  }

  static Column numbers(String list, Quantity quantity) {
    return numbers(draft -> quantity.labelWithSymbol(), row -> Keys.item(list, row), quantity);
  }

  static Column numbers(
      Function<Draft, String> header, IntFunction<String> keyOf, Quantity quantity) {
    return new Column(
        header,
        "minmax(0, 1fr)",
        keyOf,
        (controls, row) -> asCell(controls.number(keyOf.apply(row), quantity), keyOf.apply(row)));
  }

  static TextField asCell(TextField field, String key) {
    field.setLabel(null);
    field.setHelperText(null);
    field.setAriaLabel(Labels.of(key));
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    return field;
  }

  void showRow(int row) {
    rowPager.turnTo(row);
  }

  private void refresh() {
    page.refresh();
  }

  private void turnTo(String key) {
    List<Integer> at = Keys.positions(key);
    if (key.startsWith(Keys.REFORMS)) {
      at = at.subList(1, at.size());
    }
    if (!at.isEmpty()) {
      rowPager.turnTo(at.get(0));
      columnPager.turnTo(at.size() > 1 ? at.get(1) : 0);
    }
  }

  private static Div grid(Controls controls, Page page, Column first, IntFunction<Column> at) {
    List<Column> columns = new ArrayList<>(List.of(first));
    for (int column = page.columns().from(); column < page.columns().to(); column++) {
      columns.add(at.apply(column));
    }
    Div grid = new Div();
    grid.addClassName("form-grid");
    String tracks = columns.stream().map(Column::width).collect(Collectors.joining(" "));
    grid.getStyle().set("grid-template-columns", tracks);
    for (Column column : columns) {
      Div header = new Div(controls.note(column.header()));
      header.addClassName("form-grid-header");
      grid.add(header);
    }
    for (int row = page.rows().from(); row < page.rows().to(); row++) {
      List<String> keys = new ArrayList<>();
      for (Column column : columns) {
        grid.add(column.cell().make(controls, row));
        keys.add(column.keyOf().apply(row));
      }
      Paragraph problems = controls.note(draft -> problemsOf(controls.state(), keys));
      problems.addClassName("form-problem");
      grid.add(problems);
    }
    return grid;
  }

  private static String problemsOf(FormState state, List<String> keys) {
    return keys.stream()
        .flatMap(key -> state.problem(key).stream())
        .map(Labels::sentence)
        .collect(Collectors.joining(" "));
  }
}
