package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Words;
import org.taxlab.model.Economy;
import org.taxlab.model.Problem;

/** Finds rows that count the same people twice, such as "Top 5%" beside the highest quintile. */
final class Overlaps {
  private final Header header;
  private final @Nullable Column weights;
  private final Notes notes;

  Overlaps(Header header, @Nullable Column weights, Notes notes) {
    this.header = header;
    this.weights = weights;
    this.notes = notes;
  }

  /** The finest classes that count everyone once, if the labels allow that; or else all. */
  List<Integer> without(List<Integer> rows) {
    Map<Integer, Span> spans = spans(rows, new RowLabels(header, rows));
    List<Integer> cover = Span.overlapping(spans).isEmpty() ? List.of() : Span.finestCover(spans);
    if (cover.size() < Economy.MIN_CLASSES) {
      return rows;
    }
    RowLabels labels = new RowLabels(header, rows);
    List<Integer> kept = new ArrayList<>();
    for (int row : rows) {
      if (cover.contains(row) || !spans.containsKey(row)) {
        kept.add(row);
      } else {
        notes.add(
            "%s was left out: it overlaps other classes (%s).",
            header.places().row(row), Words.quote(labels.name(row)));
      }
    }
    return kept;
  }

  /** Only percentiles are sure enough to refuse rows that the user picked. */
  void check(List<Integer> rows, RowLabels labels, boolean picked) {
    List<Integer> overlapping = Span.overlapping(spans(rows, labels));
    if (overlapping.isEmpty()) {
      return;
    }
    String which = header.places().rows(overlapping);
    ClassLabels percentiles = labels.percentiles();
    if (picked && (percentiles.spans().isEmpty() || !percentiles.isCertain())) {
      notes.warn("By their labels, %s overlap. If so, some people are counted twice.", which);
      return;
    }
    Problem problem =
        new Problem(
            "The choice of " + which,
            "a set of groups that include each other",
            "must count everyone once: pick classes that do not overlap");
    throw Question.of(problem, Setting.CLASSES).stop();
  }

  private Map<Integer, Span> spans(List<Integer> rows, RowLabels labels) {
    ClassLabels percentiles = labels.percentiles();
    Map<Integer, Span> spans = percentiles.spans();
    if (spans.isEmpty()) {
      return labels.brackets();
    }
    return !percentiles.isCertain() && topStandsApart(rows, spans) ? Map.of() : spans;
  }

  /**
   * "Low, Middle, High, Top 1%" may be four classes: then the last is 1% of all four, not of three.
   */
  private boolean topStandsApart(List<Integer> rows, Map<Integer, Span> spans) {
    Column column = weights;
    if (column == null) {
      return false;
    }
    Map.Entry<Integer, Span> top =
        spans.entrySet().stream()
            .min(Comparator.comparingDouble(entry -> entry.getValue().width()))
            .orElseThrow();
    double all = rows.stream().mapToDouble(row -> SheetNumbers.roughly(header, row, column)).sum();
    double own = SheetNumbers.roughly(header, top.getKey(), column);
    double share = top.getValue().width() / 100;
    return Math.abs(own / all - share) < Math.abs(own / (all - own) - share);
  }
}
