package org.taxlab.io.report;

import java.util.List;

/**
 * A chart of a comparison, apart from how it is drawn. NaN leaves a gap.
 *
 * @param summary what it shows, in words
 * @param reformTimes when timed reforms take effect
 * @deprecated {@link org.taxlab.analysis.ComparisonResult} has the same numbers.
 */
@Deprecated
@SuppressWarnings("ArrayRecordComponent")
public record Figure(
    Kind kind,
    String title,
    String summary,
    Scale x,
    Scale y,
    List<Curve> curves,
    List<Band> bands,
    List<Double> reformTimes) {
  /** The ways of looking at a series. */
  public enum Kind {
    DIFFERENCES,
    TRAJECTORIES,
    DENSITIES;

    public String label() {
      return view().label();
    }

    public String help() {
      return view().help();
    }

    ComparisonPlots.View view() {
      return ComparisonPlots.View.valueOf(name());
    }
  }

  /** An axis; {@code percent} says that its values are shares. */
  public record Scale(String label, boolean percent) {}

  /** A line in the colour of a scenario; the baseline is 0. */
  public record Curve(String name, int scenario, double[] xs, double[] ys) {}

  /** A shaded range in the colour of a scenario. */
  public record Band(String name, int scenario, double[] xs, double[] low, double[] high) {}
}
