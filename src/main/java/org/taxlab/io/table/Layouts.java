package org.taxlab.io.table;

import java.util.List;
import java.util.Optional;
import org.taxlab.io.InputFile;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.InvalidInputException;

/** Tells how a sheet arranges its classes, and gives each a row. */
final class Layouts {
  private Layouts() {}

  static Header arrange(Header plain, Choices choices, Notes notes) {
    if (!plain.lines().isEmpty() && (plain.lines().size() > 1 || plain.lastLine() > 1)) {
      notes.add("The header is in %s.", Places.ROWS.rows(plain.lines()));
    }
    Optional<Layout> chosen = choices.constant(Setting.LAYOUT, List.of(Layout.values()));
    List<String> named = choices.namedColumns();
    boolean fitsPlain = !named.isEmpty() && named.stream().noneMatch(n -> plain.find(n).isEmpty());
    if (chosen.orElse(null) == Layout.ROWS || (chosen.isEmpty() && fitsPlain)) {
      return RowUnits.unapplied(plain, notes);
    }
    if (chosen.orElse(Layout.STACKED) == Layout.STACKED) {
      Optional<Header> unstacked = Stacked.unstack(plain, named, chosen.isPresent(), notes);
      if (unstacked.isPresent()) {
        return unstacked.get();
      }
      if (chosen.isPresent()) {
        throw new InvalidInputException(
            Setting.LAYOUT.field(),
            "stacked",
            "needs a column that names statistics such as income, with one row for each class and statistic");
      }
    }
    Transposed turned = new Transposed(plain);
    boolean rowsPicked =
        choices.get(Setting.CLASSES).filter(t -> t.matches("(?s).*\\d.*")).isPresent();
    if (chosen.isPresent() || (!rowsPicked && turned.isLikely(named))) {
      notes.add("The table has a column for each class, and a row for each statistic.");
      return turned.header();
    }
    return RowUnits.unapplied(plain, notes);
  }

  static Header plain(Grid grid, Choices choices) {
    Header header =
        choices
            .get(Setting.HEADER)
            .map(text -> HeaderLines.read(grid, lines(text)))
            .orElseGet(() -> new HeaderSearch(grid, choices.namedColumns()).find());
    return withNumbers(
        header,
        choices.has(Setting.HEADER)
            ? "without numbers below the chosen header"
            : "without numbers");
  }

  static Header withNumbers(Header header, String otherwise) {
    if (header.sample().isEmpty()) {
      throw new InvalidInputException(
          header.grid().name().isEmpty() ? InputFile.FIELD : "The sheet",
          otherwise,
          "must be a table with a row for each income class, under a row of headers");
    }
    return header;
  }

  private static List<Integer> lines(String text) {
    if (text.strip().equalsIgnoreCase(Choices.NO)) {
      return List.of();
    }
    List<Integer> lines = RowList.parse(Setting.HEADER.field(), text);
    if (lines.size() > 12) {
      throw new InvalidInputException(
          Setting.HEADER.field(), Words.quote(text), "must be at most 12 rows");
    }
    return lines;
  }
}
