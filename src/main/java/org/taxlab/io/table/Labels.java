package org.taxlab.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.table.Heading.Kind;
import org.taxlab.io.table.cells.CellNumber;

/**
 * Text that sorts rows into classes or groups.
 *
 * @param column null for the headings of the sections
 */
record Labels(@Nullable Column column, IntFunction<String> ofRow) {
  static final int MOST_GROUPS = 500;

  /** A group's name often stands only beside its first row. */
  static Labels of(Header header, Column column, List<Integer> all) {
    List<Integer> filled = all.stream().filter(row -> !header.text(row, column).isEmpty()).toList();
    if (filled.isEmpty() || 2 * filled.size() > all.size() || !filled.get(0).equals(all.get(0))) {
      Spellings spellings = new Spellings();
      return new Labels(column, row -> spellings.first(header.text(row, column)));
    }
    TreeMap<Integer, String> names = new TreeMap<>(Map.of(0, ""));
    filled.forEach(row -> names.put(row, header.text(row, column)));
    return new Labels(column, row -> Objects.requireNonNull(names.floorEntry(row)).getValue());
  }

  String of(int row) {
    return ofRow.apply(row);
  }

  Map<String, List<Integer>> split(List<Integer> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(this::of, LinkedHashMap::new, Collectors.toList()));
  }

  /** How much these labels look like those of income classes; 0 for not at all. */
  int classLikeness(Header header, List<Integer> rows) {
    Heading heading = header.heading(Objects.requireNonNull(column));
    if (heading.wording().has("age alter")) {
      return 0;
    }
    List<String> names = List.copyOf(split(rows).keySet());
    boolean worded = names.stream().limit(40).anyMatch(name -> !CellNumber.isNumber(name));
    return (ClassLabels.areClasses(names) ? (worded ? 3 : 1) : 0)
        + (heading.is(Kind.LOWER_BOUND) ? 2 : heading.namesClasses() ? 1 : 0)
        + (heading.wording().has("income") ? 1 : 0);
  }

  /**
   * The groups of several rows that stand for everyone. T and _T are the codes for that in SDMX.
   */
  static List<String> totals(Map<String, List<Integer>> groups) {
    return groups.entrySet().stream()
        .limit(MOST_GROUPS)
        .filter(
            group ->
                group.getValue().size() > 1
                    && (group.getKey().equals("T")
                        || group.getKey().equals("_T")
                        || new Wording(group.getKey()).namesTotal()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
