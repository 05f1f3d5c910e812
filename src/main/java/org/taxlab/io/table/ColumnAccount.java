package org.taxlab.io.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.table.Heading.Kind;

/** Says which columns were not used, and warns where those that were do not belong together. */
record ColumnAccount(Header header, Map<Role, Column> columns, Notes notes) {
  void give(Figures figures, boolean sharesSettled) {
    warnOfStrangers(figures);
    Places places = header.places();
    List<Column> unused =
        header.columns().stream()
            .filter(c -> header.hasNumbers(c) && !header.isLabel(c) && !columns.containsValue(c))
            .toList();
    List<Column> unknown =
        unused.stream()
            .filter(
                c ->
                    (header.heading(c).is(Kind.UNKNOWN) && !c.isOfAYear())
                        || header.heading(c).wording().has("cumulative"))
            .toList();
    if (!sharesSettled && !unknown.isEmpty()) {
      // Equal shares would hide real ones under a header that is not recognised.
      notes.warn(
          "No column is known to give shares or counts. Not used: %s.", places.labels(unknown));
    } else if (unused.size() > 4 && places.layout() != Layout.STACKED) {
      notes.add(
          "Not used: %s %s.",
          places.layout() == Layout.ROWS ? "columns" : "rows",
          Notes.listed(unused.stream().map(places::shortName).toList(), 30));
    } else if (!unused.isEmpty()) {
      notes.add("Not used: %s.", places.labels(unused));
    }
    List<Column> hidden =
        unused.stream().filter(c -> header.grid().isHiddenColumn(c.index())).toList();
    if (!hidden.isEmpty()) {
      notes.warn("Passed over as hidden in the sheet: %s.", places.labels(hidden));
    }
    List<Column> unreadable =
        header.columns().stream()
            .filter(c -> !header.hasNumbers(c))
            .filter(
                c ->
                    (tax() == null && header.heading(c).is(Kind.TAX, Kind.RATE))
                        || (!sharesSettled && header.heading(c).is(Kind.COUNT)))
            .filter(
                c ->
                    figures.rows().stream()
                        .allMatch(
                            row ->
                                header.text(row, c).matches("(?s)(?:a date|\\W*\\d).*|\\W*|#.*")))
            .toList();
    if (!unreadable.isEmpty()) {
      notes.warn("No numbers could be read in %s.", places.labels(unreadable));
    }
  }

  private void warnOfStrangers(Figures figures) {
    Kinship kinship = new Kinship(header);
    Column count = figures.count();
    if (count != null
        && header.heading(count).is(Kind.COUNT)
        && !kinship.counts(count, figures.income())) {
      notes.warn(
          "By its header, %s counts other people than those who have the income.",
          header.name(count));
    }
    Column tax = tax();
    if (tax != null && !kinship.taxes(tax, figures.income())) {
      notes.warn(
          "By its header, %s is the tax of other people than those who have the income.",
          header.name(tax));
    }
  }

  private @Nullable Column tax() {
    return columns.getOrDefault(Role.RATE, columns.get(Role.TAX));
  }
}
