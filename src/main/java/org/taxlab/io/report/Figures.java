package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Regime;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/** Makes the figures of a comparison. */
public final class Figures {
  private static final Figure.Scale TIME = new Figure.Scale("Time (model units)", false);

  private final ComparisonResult result;
  private final List<String> labels;
  private final double[] times;
  private final double densityTime;

  /** Densities are drawn at the given one of the baseline's density times. */
  public Figures(ComparisonResult result, double densityTime) {
    this.result = result;
    this.densityTime = densityTime;
    labels = result.comparison().labels();
    times = result.paired().times();
  }

  public Figure of(Figure.Kind kind, Series series) {
    return switch (kind) {
      case DIFFERENCES -> differences(series);
      case TRAJECTORIES -> trajectories(series);
      case DENSITIES -> densities(series);
    };
  }

  private Figure differences(Series series) {
    List<Figure.Curve> curves = new ArrayList<>();
    List<Figure.Band> bands = new ArrayList<>();
    List<String> endings = new ArrayList<>();
    for (int reform : result.reformsWith(series)) {
      String name = labels.get(reform);
      List<Effect> effects = result.effects(reform, series);
      curves.add(new Figure.Curve(name, reform, times, shown(effects, Effect::difference)));
      bands.add(
          new Figure.Band(
              name, reform, times, shown(effects, Effect::low), shown(effects, Effect::high)));
      Effect last = effects.get(effects.size() - 1);
      String certainty = last.isClear() ? Amounts.margin(last) : Outcomes.reading(last);
      endings.add("%s %s (%s)".formatted(name, Amounts.signed(last), certainty));
    }
    String unit = series.isShare() ? "Difference (% points)" : "Difference";
    return new Figure(
        Figure.Kind.DIFFERENCES,
        series.label(),
        atHorizon("Against the baseline", endings),
        TIME,
        new Figure.Scale(unit, false),
        curves,
        bands,
        reformTimes());
  }

  private Figure trajectories(Series series) {
    List<Figure.Curve> curves = new ArrayList<>();
    List<Figure.Band> bands = new ArrayList<>();
    List<String> endings = new ArrayList<>();
    for (int scenario : scenariosWith(series)) {
      String name = labels.get(scenario);
      Result.Summary summary = result.of(scenario).summary(series.key());
      curves.add(new Figure.Curve(name, scenario, times, summary.mean()));
      bands.add(new Figure.Band(name, scenario, times, summary.q05(), summary.q95()));
      endings.add(name + " " + Amounts.level(series, summary.mean()[times.length - 1]));
    }
    return new Figure(
        Figure.Kind.TRAJECTORIES,
        series.label(),
        atHorizon("Means", endings),
        TIME,
        scale(series),
        curves,
        bands,
        reformTimes());
  }

  private Figure densities(Series series) {
    List<Figure.Curve> curves = new ArrayList<>();
    List<String> peaks = new ArrayList<>();
    for (int scenario : scenariosWith(series)) {
      for (Result.Density density : result.of(scenario).densitiesOf(series.key())) {
        if (density.time() == densityTime && density.grid().length > 0) {
          String name = labels.get(scenario);
          curves.add(new Figure.Curve(name, scenario, density.grid(), density.density()));
          peaks.add(name + " " + Amounts.level(series, likeliest(density)));
        }
      }
    }
    return new Figure(
        Figure.Kind.DENSITIES,
        series.label() + " at " + Amounts.time(densityTime),
        peaks.isEmpty()
            ? "Undefined on every path."
            : "The curves peak near: " + String.join("; ", peaks) + ".",
        scale(series),
        new Figure.Scale("Density", false),
        curves,
        List.of(),
        List.of());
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
  private static double[] shown(List<Effect> effects, ToDoubleFunction<Effect> part) {
    double scale = Amounts.scale(effects.get(0).series());
    return effects.stream()
        .mapToDouble(
            effect ->
                effect.verdict() == Effect.Verdict.UNCHANGED
                    ? 0
                    : scale * part.applyAsDouble(effect))
        .toArray();
  }

  private static Figure.Scale scale(Series series) {
    return new Figure.Scale(series.label(), series.isShare());
  }

  private String atHorizon(String lead, List<String> values) {
    return "%s at %s: %s."
        .formatted(lead, Amounts.time(times[times.length - 1]), String.join("; ", values));
  }

  private List<Integer> scenariosWith(Series series) {
    return Stream.concat(Stream.of(0), result.reformsWith(series).stream()).toList();
  }

  private List<Double> reformTimes() {
    return result.paired().results().stream()
        .flatMap(own -> own.scenario().regimes().stream().skip(1))
        .map(Regime::start)
        .distinct()
        .sorted()
        .toList();
  }
}
