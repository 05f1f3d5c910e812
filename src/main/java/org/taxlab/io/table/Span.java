package org.taxlab.io.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The stretch of incomes, or of percentiles, that a class's label gives it. */
record Span(double low, double high) {
  private static final double TOLERANCE = 1e-6;

  double width() {
    return high - low;
  }

  boolean overlaps(Span other) {
    return Math.min(high, other.high) - Math.max(low, other.low) > TOLERANCE;
  }

  /**
   * Closes the gaps of whole numbers, as between 5,000-9,999 and 10,000-14,999, or 81-90 and 91-95.
   */
  static Map<Integer, Span> joined(Map<Integer, Span> spans) {
    Map<Double, Double> newLows = new HashMap<>();
    Map<Double, Double> newHighs = new HashMap<>();
    for (Span upper : spans.values()) {
      if (spans.values().stream().noneMatch(lower -> lower.high == upper.low)) {
        for (Span lower : spans.values()) {
          if (upper.low > lower.high && upper.low - lower.high <= 1) {
            double boundary = upper.low % 5 == 0 ? upper.low : lower.high;
            newLows.put(upper.low, boundary);
            newHighs.put(lower.high, boundary);
          }
        }
      }
    }
    Map<Integer, Span> joined = new LinkedHashMap<>();
    spans.forEach(
        (row, span) ->
            joined.put(
                row,
                new Span(
                    newLows.getOrDefault(span.low, span.low),
                    newHighs.getOrDefault(span.high, span.high))));
    return joined;
  }

  /** The rows whose span overlaps another's. */
  static List<Integer> overlapping(Map<Integer, Span> spans) {
    return spans.entrySet().stream()
        .filter(
            one ->
                spans.entrySet().stream()
                    .anyMatch(
                        other ->
                            !other.getKey().equals(one.getKey())
                                && other.getValue().overlaps(one.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The most rows that cover the whole range once; none if no rows do. */
  static List<Integer> finestCover(Map<Integer, Span> spans) {
    double start = spans.values().stream().mapToDouble(Span::low).min().orElse(0);
    double end = spans.values().stream().mapToDouble(Span::high).max().orElse(0);
    Map<Long, List<Integer>> coverUpTo = new HashMap<>(Map.of(key(start), List.of()));
    spans.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().low))
        .forEach(
            entry -> {
              List<Integer> before = coverUpTo.get(key(entry.getValue().low));
              if (before != null) {
                coverUpTo.merge(
                    key(entry.getValue().high),
                    Stream.concat(before.stream(), Stream.of(entry.getKey())).toList(),
                    (known, found) -> found.size() > known.size() ? found : known);
              }
            });
    return coverUpTo.getOrDefault(key(end), List.of());
  }

  private static long key(double bound) {
    return Math.round(bound * 1000);
  }
}
