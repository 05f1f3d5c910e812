package org.taxlab.io.report;

import java.util.List;

/**
 * A chart of a comparison, apart from how it is drawn. NaN leaves a gap.
 *
 * @param summary what it shows, in words
 * @param reformTimes when timed reforms take effect
 */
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
    DIFFERENCES(
        "Differences",
        "Each reform minus the baseline. A band is the 95% interval of the mean difference: how"
            + " well it is known. Where it covers zero, the difference is within noise."),
    TRAJECTORIES(
        "Trajectories",
        "Each scenario's mean over time. A band holds nine paths in ten: how much they vary. Bands"
            + " can overlap widely while the difference of the means is beyond doubt."),
    DENSITIES(
        "Densities",
        "Where the paths are at one time. The higher the curve, the likelier the value.");

    private final String label;
    private final String help;

    Kind(String label, String help) {
      this.label = label;
      this.help = help;
    }

    public String label() {
      return label;
    }

    public String help() {
      return help;
    }
  }

  /** An axis; {@code percent} says that its values are shares. */
  public record Scale(String label, boolean percent) {}

  /** A line in the colour of a scenario; the baseline is 0. */
  public record Curve(String name, int scenario, double[] xs, double[] ys) {}

  /** A shaded range in the colour of a scenario. */
  public record Band(String name, int scenario, double[] xs, double[] low, double[] high) {}
}
