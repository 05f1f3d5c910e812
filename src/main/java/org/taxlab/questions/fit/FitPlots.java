package org.taxlab.questions.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.analysis.fit.Band;
import org.taxlab.analysis.fit.FitResult;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Draws a fit. */
final class FitPlots {
  private static final double USUAL_SCORE = 1.96;

  private FitPlots() {}

  static List<AnswerFigure> of(FitWords words) {
    List<Plot> plots = new ArrayList<>(List.of(history(words), misses(words)));
    if (words.result().values().size() > 1) {
      plots.add(
          Ridge.all(words.result()).stream()
              .findFirst()
              .map(ridge -> draws(words, ridge.first(), ridge.second()))
              .orElseGet(() -> draws(words, 0, 1)));
    }
    return plots.stream().map(AnswerFigure::new).toList();
  }

  private static Plot history(FitWords words) {
    List<Observation> history = words.fit().history();
    Plot.Builder plot =
        Plot.builder(
            "The history, and the fit continued",
            "Each band holds nine observations in ten. The first knows only the first observation; the second starts at the last.",
            time(words),
            Axis.percent(StringUtils.capitalize(words.series())));
    band(plot, "Fitted", Colour.MEAN, words.result().past());
    band(plot, "Continued", Colour.variant(1), words.result().ahead());
    return plot.points(
            "Observed",
            Colour.FLOW,
            Plot.Symbol.CIRCLE,
            Curves.each(history, Observation::time),
            Curves.each(history, Observation::value))
        .build();
  }

  private static void band(Plot.Builder plot, String name, Colour colour, List<Band> course) {
    double[] times = Curves.each(course, Band::time);
    plot.band(
            name + ": 90%",
            colour,
            times,
            Curves.each(course, Band::low),
            Curves.each(course, Band::high))
        .line(name + ": mean", colour, times, Curves.each(course, Band::mean));
  }

  private static Plot misses(FitWords words) {
    List<Observation> history = words.fit().history();
    double[] ends = {history.get(0).time(), words.fit().last().time()};
    return Plot.builder(
            "How far each forecast missed",
            "In a good fit the points show no pattern, and 19 in 20 lie in the band.",
            time(words),
            Axis.of("Miss (standard deviations)"))
        .band(
            "95% if the model is right",
            Colour.NEUTRAL,
            ends,
            new double[] {-USUAL_SCORE, -USUAL_SCORE},
            new double[] {USUAL_SCORE, USUAL_SCORE})
        .points(
            "Observed less forecast",
            Colour.FLOW,
            Plot.Symbol.CIRCLE,
            Curves.each(history.subList(1, history.size()), Observation::time),
            Curves.each(words.result().residuals().scores(), Double::doubleValue))
        .build();
  }

  private static Plot draws(FitWords words, int across, int up) {
    FitResult result = words.result();
    return Plot.builder(
            "Values that fit together",
            "Each point is a pair of values, drawn by how well it explains the history.",
            Axis.of(Phrases.withSymbol(words.fit().parameters().get(across))),
            Axis.of(Phrases.withSymbol(words.fit().parameters().get(up))))
        .points(
            "Draws", Colour.MEAN, Plot.Symbol.CIRCLE, result.drawsOf(across), result.drawsOf(up))
        .points(
            "Best",
            Colour.FLOW,
            Plot.Symbol.DIAMOND,
            new double[] {result.values().get(across).best()},
            new double[] {result.values().get(up).best()})
        .build();
  }

  private static Axis time(FitWords words) {
    // The times are calendar years already.
    return words.inYears() ? new Axis("Year", false, Double.NaN, Double.NaN, 0, null) : Axis.time();
  }
}
