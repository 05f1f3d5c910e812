package org.taxlab.ui.importing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Supplier;
import org.taxlab.io.table.ClassTable;
import org.taxlab.io.table.Imported;
import org.taxlab.io.table.Sheet;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;

/** The choices for a table: its sheet, columns and rows. Each change is shown in the preview. */
final class TableStep extends Div {
  private final String title;
  private final Preview preview;
  private final Div pickers = new Div();
  private transient Runnable refresh = () -> {};

  TableStep(Source.Table source, Preview preview) {
    this.title = source.title();
    this.preview = preview;
    addClassName("import-choices");
    if (source.file().sheetNames().size() > 1) {
      Select<String> sheets = new Select<>();
      sheets.setId("import-sheet");
      sheets.setLabel("Sheet");
      sheets.setItems(source.file().sheetNames());
      sheets.setValue(source.sheet().name());
      sheets.addValueChangeListener(change -> open(() -> source.file().sheet(change.getValue())));
      add(sheets);
    }
    add(pickers);
    open(source::sheet);
  }

  private void open(Supplier<Sheet> sheet) {
    pickers.removeAll();
    try {
      ClassTable table = new ClassTable(sheet.get(), List.of());
      ColumnPicker columns = new ColumnPicker(table, () -> refresh.run());
      RowPicker rows = new RowPicker(table, () -> refresh.run());
      pickers.add(new H3("Columns"), columns, new H3("Rows"), rows);
      refresh = () -> show(table, columns, rows);
      refresh.run();
    } catch (InvalidInputException refusal) {
      preview.refuse(refusal);
    }
  }

  private void show(ClassTable table, ColumnPicker columns, RowPicker rows) {
    try {
      List<Integer> likely = table.likelyRows(columns.columns());
      rows.suggest(likely);
      columns.checkSettled();
      if (likely.isEmpty()
          && rows.picked().isEmpty()
          && table.sheet().rowCount() > Economy.MAX_CLASSES) {
        preview.askForRows();
        return;
      }
      Imported imported = table.toScenario(title, columns.columns(), rows.picked(), columns.mark());
      preview.show(imported);
    } catch (InvalidInputException refusal) {
      preview.refuse(refusal);
    }
  }
}
