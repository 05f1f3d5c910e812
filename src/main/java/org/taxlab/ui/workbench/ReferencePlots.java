package org.taxlab.ui.workbench;

import java.util.Arrays;
import java.util.List;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** The standard pictures of a run, with its reference behind it and the effect in the caption. */
final class ReferencePlots {
  static final String NAME = "Reference";
  static final Colour COLOUR = new Colour("reference", "reference", 0);

  private ReferencePlots() {}

  /**
   * @param equilibrium NaN to draw none
   */
  static Plot trajectory(
      Findings findings, Series series, List<SamplePath> paths, double equilibrium) {
    Plot plot = ResultPlots.trajectory(findings.result(), series, paths, equilibrium);
    return Gap.of(findings, series)
        .map(
            gap ->
                plot.toBuilder()
                    .behind(NAME, COLOUR, gap.reference().times(), gap.referenceMeans())
                    .summary(plot.summary() + " " + EffectWords.caption(findings, gap))
                    .build())
        .orElse(plot);
  }

  /** Only the reference's last density is drawn: one for each time would be a tangle. */
  static Plot densities(Findings findings, Series series) {
    return densities(findings, series, findings.restOf(series));
  }

  static Plot densities(Findings findings, Series series, double equilibrium) {
    Plot plot = ResultPlots.densities(findings.result(), series, equilibrium);
    return Gap.of(findings, series).map(gap -> withLastDensity(plot, gap)).orElse(plot);
  }

  /** The same colour, but pale. */
  static Colour faded(Colour colour) {
    return new Colour(colour.mix() < 0.5 ? colour.from() : colour.to(), "paper", 0.65);
  }

  private static Plot withLastDensity(Plot plot, Gap gap) {
    List<Result.Density> densities = gap.reference().densitiesOf(gap.series().key());
    Result.Density last = densities.get(densities.size() - 1);
    String name = NAME + ", " + gap.measures().time("t = ", last.time());
    int output = Arrays.binarySearch(gap.current().times(), last.time());
    String effect = output < 0 ? "" : " " + EffectWords.caption(gap.at(output), "the mean", gap);
    return last.grid().length == 0
        ? plot
        : plot.toBuilder()
            .behind(name, COLOUR, last.grid(), last.density())
            .summary(plot.summary() + effect)
            .build();
  }
}
