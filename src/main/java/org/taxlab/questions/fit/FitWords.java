package org.taxlab.questions.fit;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.fit.Band;
import org.taxlab.analysis.fit.FitResult;
import org.taxlab.analysis.fit.HistoryFit;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.analysis.fit.Residuals;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.questions.study.Phrases;

/** The sentences about a fit. */
record FitWords(HistoryFit fit, FitResult result) {
  boolean isPoor() {
    return !result.residuals().flaws().isEmpty();
  }

  /** "tax gap" */
  String series() {
    return fit.gauge().isGap() ? "tax gap" : "compliant share";
  }

  /** "20 observations of the tax gap, from 2005 to 2024" */
  String data() {
    return "%s observations of the %s, from %s to %s"
        .formatted(fit.history().size(), series(), fit.history().get(0).when(), fit.last().when());
  }

  boolean inYears() {
    return fit.history().get(0).time() >= 1000 && fit.last().time() < 3000;
  }

  String headline() {
    return isPoor()
        ? "The fit is poor: no values in these ranges explain the history, so do not rely on the best ones, "
            + values(false)
            + "."
        : "The history is best explained by " + values(true) + ".";
  }

  /** "audit intensity 1.1 (95% interval 0.37 to 2.9) and …" */
  String values(boolean withIntervals) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < result.values().size(); i++) {
      FitResult.Value value = result.values().get(i);
      parts.add(
          name(i)
              + " "
              + number(value.best())
              + (withIntervals ? " (" + interval(value) + ")" : ""));
    }
    return String.join(" and ", parts);
  }

  String quality() {
    if (isPoor()) {
      return "Each observation was forecast from those before it, and "
          + String.join("; ", result.residuals().flaws().stream().map(this::flaw).toList())
          + ". Try wider ranges, or fit how many people an event moves. The rules may also have changed during the history.";
    }
    List<Observation> history = fit.history();
    double missed = 0;
    double moved = 0;
    for (int i = 1; i < history.size(); i++) {
      missed += Math.abs(history.get(i).value() - result.residuals().expected().get(i - 1));
      moved += Math.abs(history.get(i).value() - history.get(i - 1).value());
    }
    return "Forecast from those before it, an observation is missed by %s on average, against %s for assuming no change%s. The misses look like chance, which does not prove that audits and imitation caused the history."
        .formatted(
            points(missed / (history.size() - 1)),
            points(moved / (history.size() - 1)),
            missed < moved ? "" : ": the model forecasts no better than that");
  }

  String ridge(Ridge ridge) {
    return "The history cannot tell %s from %s: %s Their %s lies between %s and %s. Do not combine values from the separate intervals."
        .formatted(
            name(ridge.first()),
            name(ridge.second()),
            ridge.ratio()
                ? "more of both fits almost as well as less of both."
                : "more of one makes up for less of the other.",
            ridge.ratio() ? "ratio" : "product",
            number(ridge.known().low()),
            number(ridge.known().high()));
  }

  String outlook() {
    if (!result.values().stream().allMatch(FitResult.Value::bounded)) {
      return "The history leaves a value open, so the continued band depends on the searched ranges as much as on the data. Do not read it as an outlook.";
    }
    Band end = result.ahead().get(result.ahead().size() - 1);
    return "If the fitted rules last%s, the %s goes from %s to a mean of %s %s %s, with nine chances in ten of %s to %s."
        .formatted(
            result.scenario().changes().isEmpty() ? "" : " and the timed reforms follow",
            series(),
            NumberText.percent(fit.last().value()),
            NumberText.percent(end.mean()),
            inYears() ? "in" : "at time",
            Observation.when(end.time()),
            NumberText.percent(end.low()),
            NumberText.percent(end.high()));
  }

  /** Empty for a parameter whose interval is bounded. */
  String openEnd(int parameter) {
    FitResult.Value value = result.values().get(parameter);
    if (value.bounded()) {
      return "";
    }
    return value.openBelow() && value.openAbove()
        ? "The history does not fix %s: any value from %s to %s fits, so the best one means little."
            .formatted(name(parameter), number(value.range().from()), number(value.range().to()))
        : "The history sets no %s limit to %s: its interval ends at %s only because the search does. Widen the range, or fit how many people an event moves."
            .formatted(
                value.openBelow() ? "lower" : "upper",
                name(parameter),
                number(value.openBelow() ? value.range().from() : value.range().to()));
  }

  /** The event settings that were not fitted; empty if there are none. */
  String assumed() {
    List<String> fitted = fit.parameters().stream().map(Parameter::path).toList();
    List<String> held =
        Parameter.all(result.scenario()).stream()
            .filter(
                each ->
                    (HistoryFit.canFit(each) && !each.path().contains(".response"))
                        || (fit.gauge().isGap() && each.quantity() == Quantity.SECTOR_COMPLIANCE))
            .filter(each -> !fitted.contains(each.path()))
            .map(each -> Phrases.name(each) + " " + number(each.valueIn(result.scenario())))
            .toList();
    return held.isEmpty()
        ? ""
        : "Assumed, not fitted: %s. Other assumptions would give other values, and the intervals leave that out."
            .formatted(String.join(", ", held));
  }

  String name(int parameter) {
    return Phrases.name(fit.parameters().get(parameter));
  }

  static String points(double share) {
    return NumberText.display(100 * share, 2) + " percentage points";
  }

  private String flaw(Residuals.Flaw flaw) {
    return switch (flaw) {
      case ONE_SIDED -> "the forecasts miss mostly to one side";
      case TOO_WIDE -> "the history moves more than the model can";
      case TOO_NARROW -> "the history is smoother than the model and its measurement error allow";
      case PATTERNED -> "the misses follow a pattern that the model lacks";
      case OUTLIER ->
          "that of %s lies far outside its forecast"
              .formatted(fit.history().get(result.residuals().worst() + 1).when());
    };
  }

  private static String interval(FitResult.Value value) {
    return "95%% interval %s%s to %s%s"
        .formatted(
            number(value.interval().low()),
            value.openBelow() && value.range().from() > 0 ? " or less" : "",
            number(value.interval().high()),
            value.openAbove() ? " or more" : "");
  }

  private static String number(double value) {
    return NumberText.display(value, 3);
  }
}
