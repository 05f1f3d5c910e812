package org.taxlab.questions.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.Driver;
import org.taxlab.analysis.RobustResult;
import org.taxlab.io.report.Amounts;
import org.taxlab.model.Parameter;
import org.taxlab.model.Series;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Draws how the effect varies between cases, and with what. */
final class RobustPlots {

  private static final int MOST_DRIVERS = 3;
  private static final int MOST_POINTS = 1024;

  private final RobustResult result;
  private final RobustWords words;
  private final Series series;

  RobustPlots(RobustResult result, RobustWords words) {
    this.result = result;
    this.words = words;
    series = result.study().series();
  }

  List<AnswerFigure> figures() {
    return Stream.concat(
            Stream.of(spread()), result.drivers().stream().limit(MOST_DRIVERS).map(this::against))
        .map(AnswerFigure::new)
        .toList();
  }

  private Plot spread() {
    double[] shares = IntStream.rangeClosed(1, 99).mapToDouble(i -> i / 100.0).toArray();
    double[] effects =
        Arrays.stream(shares)
            .map(share -> Amounts.scale(series) * result.quantile(share))
            .toArray();
    return Plot.builder(
            series.label() + ": how large the effect may be",
            "Nine cases in ten lie between %s and %s."
                .formatted(
                    words.signed(result.quantile(0.05)), words.signed(result.quantile(0.95))),
            Axis.percent("Cases, from the lowest effect to the highest").between(0, 1),
            words.differenceAxis())
        .line("Reform minus baseline", Colour.variant(1), shares, effects)
        .level("No difference", Colour.NEUTRAL, 0)
        .build();
  }

  private Plot against(Driver driver) {
    Parameter parameter = words.parameter(driver);
    Plot.Builder plot =
        Plot.builder(
            "The effect against " + Phrases.name(parameter),
            "Each point is a case. The effect averages %s in the lowest quarter, and %s in the highest."
                .formatted(
                    words.signed(driver.low().difference()),
                    words.signed(driver.high().difference())),
            Axis.of(Phrases.withSymbol(parameter) + " in the baseline"),
            words.differenceAxis());
    List<RobustResult.Case> all = result.defined();
    int count = Math.min(MOST_POINTS, all.size());
    Map<Standing, List<RobustResult.Case>> groups =
        IntStream.range(0, count)
            .mapToObj(i -> all.get(i * all.size() / count))
            .collect(
                Collectors.groupingBy(
                    each -> Standing.of(result, each), TreeMap::new, Collectors.toList()));
    groups.forEach(
        (standing, cases) ->
            plot.points(
                standing.label(),
                standing.colour(),
                standing.symbol(),
                Curves.each(cases, each -> each.values().get(driver.input())),
                Curves.each(cases, each -> Amounts.scale(series) * each.difference())));
    return plot.level("No difference", Colour.NEUTRAL, 0).build();
  }
}
