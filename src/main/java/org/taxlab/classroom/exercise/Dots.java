package org.taxlab.classroom.exercise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** The numbers of a class, drawn as a dot for each student, piled up where they lie close. */
final class Dots {
  static final Colour CLASS = Colour.variant(1);

  private static final int PILES = 50;

  /** A dot further out than this many spans of the others would squash them into one pile. */
  private static final double FAR = 10;

  private final double[] sorted;

  Dots(List<Submission> answers) {
    sorted = answers.stream().mapToDouble(answer -> answer.work().value()).sorted().toArray();
  }

  double quantile(double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
  }

  long above(double level) {
    return Arrays.stream(sorted).filter(value -> value > level).count();
  }

  long below(double level) {
    return Arrays.stream(sorted).filter(value -> value < level).count();
  }

  /** Its axis makes room for the marks, which the caller draws. */
  Plot.Builder plot(String title, String summary, String dot, Axis axis, double... marks) {
    double middle = sorted[(sorted.length - 1) / 2];
    double span = Arrays.stream(marks).map(m -> Math.abs(m) + Math.abs(m - middle)).max().orElse(0);
    double[] shown =
        Arrays.stream(sorted)
            .filter(value -> axis.percent() || Math.abs(value - middle) <= FAR * span)
            .toArray();
    var ends = DoubleStream.concat(Arrays.stream(shown), Arrays.stream(marks)).summaryStatistics();
    double width = Math.max(ends.getMax() - ends.getMin(), Math.max(span / 10, 1e-9));
    Map<Long, Integer> piles = new HashMap<>();
    double[] heights =
        Arrays.stream(shown)
            .map(value -> piles.merge(Math.round(value / width * PILES), 1, Integer::sum))
            .toArray();
    double top = Math.max(5, 5 * Math.ceil((Arrays.stream(heights).max().orElse(0) + 1) / 5));
    double from = ends.getMin() - width / 16;
    double to = ends.getMax() + width / 16;
    int far = sorted.length - shown.length;
    return Plot.builder(
            far == 0 ? title : "%s (%d far off the chart)".formatted(title, far),
            summary,
            axis.percent()
                ? axis.between(Math.max(0, from), Math.min(1, to))
                : axis.between(from, to),
            Axis.of("Students").between(0, top))
        .points(dot, CLASS, Plot.Symbol.CIRCLE, shown, heights);
  }
}
