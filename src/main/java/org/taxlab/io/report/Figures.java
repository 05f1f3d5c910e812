package org.taxlab.io.report;

import static org.taxlab.io.report.ComparisonPlots.shown;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Regime;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Plot;

/**
 * Makes the figures of a comparison.
 *
 * @deprecated {@link ComparisonResult} has the same numbers, and the app draws from that.
 */
@Deprecated
public final class Figures {
  private final ComparisonResult result;
  private final ComparisonPlots plots;

  /** Densities are drawn at the given one of the baseline's density times. */
  public Figures(ComparisonResult result, double densityTime) {
    this.result = result;
    plots = new ComparisonPlots(result, densityTime);
  }

  public Figure of(Figure.Kind kind, Series series) {
    double[] times = result.paired().times();
    List<Figure.Curve> curves = new ArrayList<>();
    List<Figure.Band> bands = new ArrayList<>();
    for (int i : plots.scenariosWith(series)) {
      String name = result.comparison().labels().get(i);
      if (kind == Figure.Kind.DENSITIES) {
        plots
            .density(i, series)
            .forEach(own -> curves.add(new Figure.Curve(name, i, own.grid(), own.density())));
      } else if (kind == Figure.Kind.TRAJECTORIES) {
        Result.Summary own = result.of(i).summary(series.key());
        curves.add(new Figure.Curve(name, i, times, own.mean()));
        bands.add(new Figure.Band(name, i, times, own.q05(), own.q95()));
      } else if (i > 0) {
        List<Effect> own = result.effects(i, series);
        curves.add(new Figure.Curve(name, i, times, shown(own, Effect::difference)));
        bands.add(
            new Figure.Band(name, i, times, shown(own, Effect::low), shown(own, Effect::high)));
      }
    }
    Plot plot = plots.of(kind.view(), series);
    Figure.Scale values = new Figure.Scale(series.label(), series.isShare());
    if (kind == Figure.Kind.DENSITIES) {
      Figure.Scale y = new Figure.Scale("Density", false);
      return new Figure(kind, plot.title(), plot.summary(), values, y, curves, bands, List.of());
    }
    Figure.Scale x = new Figure.Scale(Axis.time().label(), false);
    String unit = series.isShare() ? "Difference (% points)" : "Difference";
    Figure.Scale y = kind == Figure.Kind.DIFFERENCES ? new Figure.Scale(unit, false) : values;
    List<Double> reformTimes =
        result.paired().results().stream()
            .flatMap(own -> own.scenario().regimes().stream().skip(1))
            .map(Regime::start)
            .distinct()
            .sorted()
            .toList();
    return new Figure(kind, series.label(), plot.summary(), x, y, curves, bands, reformTimes);
  }
}
