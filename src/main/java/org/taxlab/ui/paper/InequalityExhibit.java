package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;
import static org.taxlab.io.NumberText.percent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.paper.EvasionSpread;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Inequality at equilibrium against the level of evasion, for each way of spreading it. */
final class InequalityExhibit implements Exhibit {

  private static final double[] LEVELS =
      IntStream.rangeClosed(0, 12).mapToDouble(step -> step / 40.0).toArray();
  private static final int TOP = LEVELS.length - 1;
  private static final Axis LEVEL = Axis.percent("Evasion level");

  /** The equilibrium at each level. */
  record Curve(EvasionSpread spread, List<Equilibrium> equilibria) {
    static Curve of(EvasionSpread spread, Scenario scenario) {
      return new Curve(
          spread,
          Arrays.stream(LEVELS)
              .mapToObj(level -> Equilibrium.of(spread.apply(scenario, level)))
              .toList());
    }

    double[] gini() {
      return equilibria.stream().mapToDouble(rest -> rest.value(Series.GINI)).toArray();
    }

    /** How much more the worst evaders earn than the honest, as a share of the latter's income. */
    double[] gap() {
      return equilibria.stream()
          .mapToDouble(
              rest -> rest.value(Series.meanIncomeKey(2)) / rest.value(Series.meanIncomeKey(0)) - 1)
          .toArray();
    }

    /** The gap if it kept growing as it does at first. */
    double[] linearGap() {
      double slope = gap()[1] / LEVELS[1];
      return Arrays.stream(LEVELS).map(level -> slope * level).toArray();
    }
  }

  static String nameOf(EvasionSpread spread) {
    return switch (spread) {
      case EVEN -> "Two sectors evade alike";
      case GRADED -> "One evades twice as much";
      case CONCENTRATED -> "One does all the evading";
    };
  }

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    Scenario scenario = settings.get(0).scenario();
    List<Curve> curves =
        Stream.of(EvasionSpread.values()).map(spread -> Curve.of(spread, scenario)).toList();
    double[] highest = curves.stream().mapToDouble(curve -> curve.gini()[TOP]).sorted().toArray();
    String finding =
        "As evasion rises from nothing to %s, the Gini coefficient goes from %s to between %s and %s, depending on how evasion is spread."
            .formatted(
                percent(LEVELS[TOP]),
                display(curves.get(0).gini()[0], 3),
                display(highest[0], 3),
                display(highest[highest.length - 1], 3));
    Plot.Builder gini =
        Plot.builder(
            "Inequality",
            "The closer the curves, the less the spread matters. The axis does not start at 0.",
            LEVEL,
            Axis.of("Gini coefficient"));
    Plot.Builder gap =
        Plot.builder(
            "How much more the worst evaders earn than the honest",
            "A curve above its dashed line grows faster than linearly.",
            LEVEL,
            Axis.percent("Income gap").fromZero());
    for (Curve curve : curves) {
      Colour colour = Colour.variant(curves.indexOf(curve));
      gini.line(nameOf(curve.spread()), colour, LEVELS, curve.gini());
      gap.line(nameOf(curve.spread()), colour, LEVELS, curve.gap());
    }
    curves.forEach(
        curve -> gap.dashed("If it grew linearly", Colour.NEUTRAL, LEVELS, curve.linearGap()));
    return new StopFigure(
        finding,
        List.of(
            new StopFigure.Panel(
                "At equilibrium, with nine classes", 2, List.of(gini.build(), gap.build()))),
        List.of(table(curves)));
  }

  private static StopFigure.Table table(List<Curve> curves) {
    return new StopFigure.Table(
        "At an evasion level of " + percent(LEVELS[TOP]),
        List.of("Spread of evasion", "Gini coefficient", "Income gap", "Gap if it grew linearly"),
        curves.stream()
            .map(
                curve ->
                    List.of(
                        nameOf(curve.spread()),
                        display(curve.gini()[TOP]),
                        percent(curve.gap()[TOP], 1),
                        percent(curve.linearGap()[TOP], 1)))
            .toList(),
        "The evasion level is the share of tax withheld, averaged over three sectors of equal size. The economy is ours, not the one in their paper.");
  }
}
