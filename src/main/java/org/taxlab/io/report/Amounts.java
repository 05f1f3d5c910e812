package org.taxlab.io.report;

import java.math.BigDecimal;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.Axis;

/**
 * Words a series' values and differences in the baseline's units. Shares are percentages, and
 * differ by percentage points.
 */
@Internal
public record Amounts(Measures measures) {

  /** Down to here, a small number is written with its zeros: 0.00000344. */
  private static final double SMALLEST_IN_FULL = 1e-12;

  public static Amounts of(Scenario baseline) {
    return new Amounts(Measures.of(baseline));
  }

  public static Amounts of(ComparisonResult result) {
    return of(result.comparison().baseline());
  }

  /** The factor that turns a difference into the unit in which it is shown. */
  public static double scale(Series series) {
    return series.isShare() ? 100 : 1;
  }

  public static String quoted(String name) {
    return "“" + name + "”";
  }

  String level(Series series, double value) {
    return series.isShare() || measures.isMoney(series)
        ? measures.value(series, value)
        : inFull(value, 4);
  }

  /** Where nine paths in ten lie at the horizon. */
  String range(Result result, Series series) {
    Result.Summary summary = result.summary(series.key());
    int last = result.times().length - 1;
    String low = level(series, summary.q05()[last]);
    String high = level(series, summary.q95()[last]);
    return low.equals(high) ? low : low.replace(" a year", "") + " to " + high;
  }

  /** How large the difference is, without its sign. */
  String size(Effect effect) {
    double size = Math.abs(effect.difference());
    // Digits that lie far inside the interval would claim a precision that is not there.
    double known = Math.floor(Math.log10(size)) - Math.floor(Math.log10(effect.margin())) + 2;
    return gap(
        effect.series(), size, Double.isNaN(known) ? 3 : (int) Math.max(1, Math.min(3, known)));
  }

  /** The size with its unit spelt out. */
  String sizeInFull(Effect effect) {
    return effect.series().isShare()
        ? size(effect).replace("point", "percentage point")
        : size(effect);
  }

  String signed(Effect effect) {
    return effect.verdict() == Effect.Verdict.UNCHANGED
        ? "0"
        : sign(effect.difference()) + size(effect);
  }

  /** A difference to two digits. */
  public String signed(Series series, double difference) {
    return sign(difference) + gap(series, Math.abs(difference), 2);
  }

  String margin(Effect effect) {
    double margin = effect.verdict() == Effect.Verdict.UNCHANGED ? 0 : effect.margin();
    return (Double.isNaN(margin) ? "" : "±") + gap(effect.series(), margin, 2);
  }

  /** A difference's size, with its unit. */
  public String gap(Series series, double value, int digits) {
    if (measures.isMoney(series)) {
      return measures.amount(series, value, digits);
    }
    String number = inFull(value * scale(series), digits);
    if (!series.isShare() || Double.isNaN(value) || value == 0) {
      return number;
    }
    return number + (number.equals("1") ? " point" : " points");
  }

  /** For differences that were multiplied by {@link #scale}. */
  public Axis differenceAxis(Series series) {
    if (measures.isMoney(series)) {
      String label = series.isYearly() ? "Difference, a year" : "Difference";
      return new Axis(label, false, Double.NaN, Double.NaN, null, measures.currencySign());
    }
    return Axis.of(series.isShare() ? "Percentage points" : "Difference");
  }

  public String time(double time) {
    return measures.time(time);
  }

  String at(double time) {
    return measures.at(time);
  }

  /** "by 2031" for a total so far, and otherwise "in 2031" or "at t = 12". */
  public String when(Series series, double time) {
    boolean total = series.isAccount() && !series.isYearly() && !series.isShare();
    return total ? "by " + time(time) : at(time);
  }

  private static String sign(double difference) {
    return difference > 0 ? "+" : difference < 0 ? "−" : "";
  }

  private static String inFull(double value, int digits) {
    String shown = NumberText.display(value, digits);
    return shown.contains("e-") && Math.abs(value) >= SMALLEST_IN_FULL
        ? new BigDecimal(shown).toPlainString()
        : shown;
  }
}
