package org.taxlab.questions.law;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.law.Landscape;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.LongRun;
import org.taxlab.analysis.law.ShareDistribution;
import org.taxlab.analysis.law.ShareDistribution.Summary;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Series;
import org.taxlab.questions.study.Curves;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.TimedReforms;

/** Draws the law of the compliant share. */
final class LawPlots {

  private static final Axis SHARE = Axis.percent("Compliant share").between(0, 1);

  private LawPlots() {}

  static Plot push(Law.Result law, String summary) {
    Landscape landscape = law.landscape();
    double[] shares = ShareDistribution.shares();
    double[] drift =
        Arrays.stream(shares).map(share -> 100 * landscape.rules().drift(share)).toArray();
    return Plot.builder(
            "Which way compliance is pushed",
            summary,
            SHARE,
            Axis.of("Mean change (% points per unit of time)"))
        .area(
            "Pushed up: audits win",
            Colour.AUDIT,
            shares,
            Arrays.stream(drift).map(push -> push >= 0 ? push : Double.NaN).toArray())
        .area(
            "Pushed down: imitation wins",
            Colour.IMITATION,
            shares,
            Arrays.stream(drift).map(push -> push <= 0 ? push : Double.NaN).toArray())
        .points(
            "Stable state",
            Colour.EQUILIBRIUM,
            Plot.Symbol.CIRCLE,
            each(landscape.stableStates()),
            new double[landscape.stableStates().size()])
        .points(
            "Tipping point",
            Colour.FLOW,
            Plot.Symbol.DIAMOND,
            each(landscape.tippingPoints()),
            new double[landscape.tippingPoints().size()])
        .build();
  }

  static Plot density(Law.Result law, @Nullable Result simulated, String summary) {
    double horizon = law.scenario().run().horizon();
    Plot.Builder plot =
        Plot.builder(
            "Where compliance lies " + Measures.of(law.scenario()).at("time ", horizon),
            summary,
            SHARE,
            Axis.of("Density").fromZero());
    if (simulated != null) {
      simulated.densitiesOf(Series.COMPLIANT_SHARE).stream()
          .filter(density -> density.time() == horizon)
          .forEach(
              density -> plot.area("Simulated", Colour.NEUTRAL, density.grid(), density.density()));
    }
    plot.line("Exact", Colour.MEAN, ShareDistribution.shares(), law.course().atHorizon().density());
    LongRun longRun = law.longRun();
    if (longRun != null) {
      plot.dashed(
          "Exact, in the long run",
          Colour.EQUILIBRIUM,
          ShareDistribution.shares(),
          longRun.distribution().density());
    }
    return plot.build();
  }

  static Plot course(Law.Result law) {
    double[] times = law.scenario().run().times();
    List<Summary> course = law.course().summaries();
    double[] mean = Curves.each(course, Summary::mean);
    Plot.Builder plot =
        Plot.builder(
                "Compliance over time",
                "The mean goes from %s to %s."
                    .formatted(
                        NumberText.percent(mean[0]), NumberText.percent(mean[mean.length - 1])),
                Axis.time(law.scenario()),
                SHARE)
            .band(
                "90% of paths",
                Colour.MEAN,
                times,
                Curves.each(course, Summary::q05),
                Curves.each(course, Summary::q95))
            .band(
                "50% of paths",
                Colour.MEAN,
                times,
                Curves.each(course, Summary::q25),
                Curves.each(course, Summary::q75))
            .line("Mean", Colour.MEAN, times, mean);
    law.landscape()
        .tippingPoints()
        .forEach(share -> plot.level("Tipping point", Colour.FLOW, share));
    return TimedReforms.draw(plot, List.of(law.scenario())).build();
  }

  private static double[] each(List<Double> values) {
    return Curves.each(values, Double::doubleValue);
  }
}
