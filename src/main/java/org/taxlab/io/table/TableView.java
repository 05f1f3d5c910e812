package org.taxlab.io.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taxlab.model.Internal;

/** A table with a row for each class, as a screen shows it. */
@Internal
public final class TableView {
  private final Header header;

  TableView(Header header) {
    this.header = header;
  }

  public Layout layout() {
    return header.places().layout();
  }

  public List<Column> columns() {
    return header.columns();
  }

  /** The rows under the header that hold anything. */
  public IntStream rows() {
    return header.grid().filledRowsBelow(header.lastLine());
  }

  public String text(int row, Column column) {
    return header.text(row, column);
  }

  /** The text, with a number's endless decimals cut short. */
  public String shown(int row, Column column) {
    return text(row, column).replaceFirst("([.,]0{0,15}\\d{4})\\d{2,}(%?)$", "$1…$2");
  }

  /** The value of a setting that chooses the column. */
  public String reference(Column column) {
    return header.reference(column);
  }

  /** Whether the column's header says that it is per head or a total, a rate or an amount paid. */
  public Optional<Setting> meaning(String reference) {
    return header.find(reference).stream()
        .findFirst()
        .map(header::heading)
        .flatMap(TableView::meaning);
  }

  private static Optional<Setting> meaning(Heading heading) {
    return switch (heading.kind()) {
      case INCOME -> Optional.of(heading.saysTotal() ? Setting.TOTAL_INCOME : Setting.INCOME);
      case RATE -> Optional.of(Setting.RATE);
      case TAX -> Optional.of(Setting.TAX);
      default -> Optional.empty();
    };
  }

  /** Such as "B: Income". */
  public String caption(Column column) {
    String title = Places.shortHeader(column);
    return layout() == Layout.STACKED
        ? title
        : header.places().shortName(column) + (title.isEmpty() ? "" : ": " + title);
  }

  /** The rows as the user's file names them, which is a value of {@link Setting#CLASSES}. */
  public String list(Collection<Integer> rows) {
    return header.places().list(rows);
  }
}
