package org.taxlab.ui.importing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Layout;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Setting;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableView;

/** The choices for a table: its sheet, columns and rows. Each change is shown in the preview. */
final class TableStep extends Div {
  private final String title;
  private final Preview preview;
  private final ColumnPicker columns = new ColumnPicker(this::change);
  private final GroupPicker groups = new GroupPicker(this::change);
  private final FormPicker form = new FormPicker(this::change);
  private final RowPicker rows =
      new RowPicker(list -> change(now -> now.with(Setting.CLASSES, list)));
  private final H3 columnsHeading = new H3("Columns");
  private final H3 rowsHeading = new H3("Classes");
  private @Nullable Layout layout;
  private transient Sheet sheet;
  private transient Choices choices = Choices.NONE;

  TableStep(Source.Table source, Preview preview) {
    this.title = source.title();
    this.preview = preview;
    this.sheet = source.sheet();
    addClassName("import-choices");
    if (source.file().sheetNames().size() > 1) {
      Select<String> sheets = new Select<>();
      sheets.setId("import-sheet");
      sheets.setLabel("Sheet");
      sheets.setItems(source.file().sheetNames());
      sheets.setValue(sheet.name());
      sheets.addValueChangeListener(
          chosen -> {
            sheet = source.file().sheet(chosen.getValue());
            change(old -> Choices.NONE);
          });
      add(sheets);
    }
    add(columnsHeading, columns, form, rowsHeading, groups, rows);
    change(UnaryOperator.identity());
  }

  private void change(UnaryOperator<Choices> edit) {
    Choices before = choices;
    choices = edit.apply(before);
    // Columns and rows were chosen in the layout on the screen, so that is no longer guessed.
    if (layout != null
        && choices.get(Setting.LAYOUT).isEmpty()
        && !choices.without(Setting.HEADER).equals(Choices.NONE)) {
      choices = choices.with(Setting.LAYOUT, Choices.text(layout));
    }
    // A unit that was chosen for one column is not meant for the next.
    if (changed(before, Setting.RATE)) {
      choices = choices.without(Setting.TAX_UNIT);
    }

    Reading reading = Reading.of(sheet, title, choices);
    Optional<TableView> table = reading.table();
    layout = table.map(TableView::layout).orElse(null);
    Stream.of(columnsHeading, columns, rowsHeading, rows)
        .forEach(part -> part.setVisible(table.isPresent()));
    form.show(reading, choices);
    table.ifPresent(shown -> showTable(reading, shown));
    boolean picked = choices.get(Setting.CLASSES).isPresent();
    groups.show(
        (picked ? Reading.of(sheet, title, choices.without(Setting.CLASSES)) : reading)
            .breakdowns());
    preview.show(reading, answer -> change(now -> now.with(answer.setting(), answer.value())));
  }

  private void showTable(Reading reading, TableView table) {
    columns.show(reading, table);
    Optional<String> listed =
        choices.get(Setting.CLASSES).or(() -> reading.settled(Setting.CLASSES));
    rows.show(
        sheet, table, listed.orElse(""), listed.isPresent() ? reading.classRows() : List.of());
  }

  private boolean changed(Choices before, Setting setting) {
    return setting.alternatives().stream()
        .anyMatch(meaning -> !before.get(meaning).equals(choices.get(meaning)));
  }
}
