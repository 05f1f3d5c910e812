package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.TimedReforms;

/** Draws a comparison, for the screen and the report alike. */
@Internal
public final class ComparisonPlots {

  /** The ways of looking at a series. */
  public enum View {
    DIFFERENCES(
        "Differences",
        "Each reform minus the baseline. A band is the 95% interval of the mean difference: how"
            + " well it is known. Where it covers zero, the difference could be luck."),
    TRAJECTORIES(
        "Trajectories",
        "Each scenario's mean over time. A band holds nine paths in ten: how much they vary. Bands"
            + " can overlap widely while the difference of the means is beyond doubt."),
    DENSITIES(
        "Densities",
        "Where the paths are at one time. The higher the curve, the likelier the value.");

    private final String label;
    private final String help;

    View(String label, String help) {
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

  private final ComparisonResult result;
  private final Scenario baseline;
  private final Amounts amounts;
  private final List<String> labels;
  private final double[] times;
  private final double densityTime;

  /** Densities are drawn at the given one of the baseline's density times. */
  public ComparisonPlots(ComparisonResult result, double densityTime) {
    this.result = result;
    this.densityTime = densityTime;
    baseline = result.comparison().baseline();
    amounts = Amounts.of(baseline);
    labels = result.comparison().labels();
    times = result.paired().times();
  }

  public Plot of(View view, Series series) {
    return switch (view) {
      case DIFFERENCES -> differences(series);
      case TRAJECTORIES -> trajectories(series);
      case DENSITIES -> densities(series);
    };
  }

  private Plot differences(Series series) {
    Axis y = amounts.differenceAxis(series);
    Plot.Builder plot =
        Plot.builder(series.label() + ": reform minus baseline", "", Axis.time(baseline), y);
    List<String> endings = new ArrayList<>();
    for (int reform : result.reformsWith(series)) {
      List<Effect> effects = result.effects(reform, series);
      band(plot, reform, shown(effects, Effect::low), shown(effects, Effect::high));
      curve(plot, reform, times, shown(effects, Effect::difference));
      endings.add(ending(effects.get(effects.size() - 1)) + " with " + name(reform));
    }
    plot.level("No difference", Colour.NEUTRAL, 0);
    return overTime(plot, "%s the mean is %s.".formatted(horizon(), String.join("; ", endings)));
  }

  private String ending(Effect effect) {
    return switch (effect.verdict()) {
      case HIGHER, LOWER ->
          "%s %s (%s)"
              .formatted(amounts.size(effect), Outcomes.reading(effect), amounts.margin(effect));
      case WITHIN_NOISE ->
          "not clearly different (%s, %s)"
              .formatted(amounts.signed(effect), amounts.margin(effect));
      case UNCHANGED -> "unchanged";
      case UNKNOWN -> Double.isNaN(effect.difference()) ? "undefined" : "too uncertain to compare";
    };
  }

  private Plot trajectories(Series series) {
    Plot.Builder plot =
        Plot.builder(series.label(), "", Axis.time(baseline), Axis.of(baseline, series));
    List<String> endings = new ArrayList<>();
    for (int scenario : scenariosWith(series)) {
      Result.Summary summary = result.of(scenario).summary(series.key());
      band(plot, scenario, summary.q05(), summary.q95());
      curve(plot, scenario, times, summary.mean());
      endings.add(valueIn(scenario, series, summary.mean()[times.length - 1]));
    }
    return overTime(plot, "%s the mean is %s.".formatted(horizon(), String.join("; ", endings)));
  }

  private Plot densities(Series series) {
    String title = series.label() + " " + amounts.at(densityTime);
    Plot.Builder plot =
        Plot.builder(title, "", Axis.of(baseline, series), Axis.of("Density").fromZero());
    List<String> peaks = new ArrayList<>();
    for (int scenario : scenariosWith(series)) {
      for (Result.Density density : density(scenario, series)) {
        curve(plot, scenario, density.grid(), density.density());
        peaks.add(valueIn(scenario, series, likeliest(density)));
      }
    }
    return plot.summary(
            peaks.isEmpty()
                ? "Undefined on every path."
                : "The likeliest value is near " + String.join("; ", peaks) + ".")
        .build();
  }

  private void band(Plot.Builder plot, int scenario, double[] low, double[] high) {
    plot.band(labels.get(scenario), Colour.variant(scenario), times, low, high);
  }

  /** Every other curve is dashed, so that one lying on another lets it show through. */
  private void curve(Plot.Builder plot, int scenario, double[] xs, double[] ys) {
    if (scenario % 2 == 0) {
      plot.dashed(labels.get(scenario), Colour.variant(scenario), xs, ys);
    } else {
      plot.line(labels.get(scenario), Colour.variant(scenario), xs, ys);
    }
  }

  private Plot overTime(Plot.Builder plot, String summary) {
    TimedReforms.draw(plot, result.paired().results().stream().map(Result::scenario).toList());
    return plot.summary(summary).build();
  }

  private String valueIn(int scenario, Series series, double value) {
    return (Double.isNaN(value) ? "undefined" : amounts.level(series, value))
        + " with "
        + name(scenario);
  }

  private String name(int scenario) {
    return Amounts.quoted(labels.get(scenario));
  }

  private String horizon() {
    return StringUtils.capitalize(amounts.at(times[times.length - 1]));
  }

  private static double likeliest(Result.Density density) {
    int best = 0;
    for (int i = 1; i < density.grid().length; i++) {
      if (density.density()[i] > density.density()[best]) {
        best = i;
      }
    }
    return density.grid()[best];
  }

  /** Rounding error is drawn as zero, or the axis would magnify it into a pattern. */
  static double[] shown(List<Effect> effects, ToDoubleFunction<Effect> part) {
    double scale = Amounts.scale(effects.get(0).series());
    return effects.stream()
        .mapToDouble(
            effect ->
                effect.verdict() == Effect.Verdict.UNCHANGED
                    ? 0
                    : scale * part.applyAsDouble(effect))
        .toArray();
  }

  /** Empty where the series is undefined on every path. */
  List<Result.Density> density(int scenario, Series series) {
    return result.of(scenario).densitiesOf(series.key()).stream()
        .filter(density -> density.time() == densityTime && density.grid().length > 0)
        .toList();
  }

  List<Integer> scenariosWith(Series series) {
    return Stream.concat(Stream.of(0), result.reformsWith(series).stream()).toList();
  }
}
