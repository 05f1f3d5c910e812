package org.taxlab.questions.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.fit.Band;
import org.taxlab.analysis.fit.FitResult;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.analysis.fit.Residuals;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;

/** A fit's numbers, for programs. */
final class FitData {
  private FitData() {}

  record Document(
      List<Fitted> parameters,
      double noise,
      double logLikelihood,
      boolean poorFit,
      String series,
      List<Step> observations,
      List<Band> past,
      List<Band> ahead,
      Draws draws,
      Scenario fitted) {}

  record Fitted(String parameter, double value, List<Double> interval, boolean bounded) {}

  /** The first observation has no forecast. */
  record Step(double time, double value, @Nullable Double forecast, @Nullable Double residual) {}

  record Draws(List<String> parameters, List<List<Double>> values) {}

  static Answer.Data of(FitWords words, Scenario scenario) {
    FitResult result = words.result();
    List<String> paths = words.fit().parameters().stream().map(Parameter::path).toList();
    List<Fitted> fitted = new ArrayList<>();
    TidyTable.Builder values =
        TidyTable.builder("fit", "parameter", "value", "low", "high", "bounded");
    for (FitResult.Value value : result.values()) {
      String path = paths.get(fitted.size());
      Interval ends = value.interval();
      fitted.add(new Fitted(path, value.best(), List.of(ends.low(), ends.high()), value.bounded()));
      values.row(path, value.best(), ends.low(), ends.high(), String.valueOf(value.bounded()));
    }
    List<Step> steps = steps(words);
    TidyTable.Builder seen =
        TidyTable.builder("observations", "time", "value", "forecast", "residual");
    steps.forEach(step -> seen.row(step.time(), step.value(), step.forecast(), step.residual()));
    TidyTable.Builder bands = TidyTable.builder("bands", "part", "time", "q05", "mean", "q95");
    result.past().forEach(at -> bands.row("past", at.time(), at.low(), at.mean(), at.high()));
    result.ahead().forEach(at -> bands.row("ahead", at.time(), at.low(), at.mean(), at.high()));
    TidyTable.Builder draws = TidyTable.builder("draws", paths.toArray(String[]::new));
    result.draws().forEach(draw -> draws.row(draw.toArray()));
    TidyTable csv = values.build();
    return new Answer.Data(
        new Document(
            fitted,
            result.noise(),
            result.logLikelihood(),
            words.isPoor(),
            words.fit().gauge().series(),
            steps,
            result.past(),
            result.ahead(),
            new Draws(paths, result.draws()),
            scenario),
        csv,
        List.of(
            csv, seen.build(), bands.build(), draws.build(), ScenarioTables.parameters(scenario)));
  }

  static List<Step> steps(FitWords words) {
    Residuals residuals = words.result().residuals();
    List<Step> steps = new ArrayList<>();
    for (Observation seen : words.fit().history()) {
      int i = steps.size() - 1;
      steps.add(
          new Step(
              seen.time(),
              seen.value(),
              i < 0 ? null : residuals.expected().get(i),
              i < 0 ? null : residuals.scores().get(i)));
    }
    return steps;
  }
}
