package org.taxlab.io.report;

import org.taxlab.analysis.Effect;
import org.taxlab.io.NumberText;
import org.taxlab.model.Series;

/** Words a series' values. Shares are percentages, and differ by percentage points. */
final class Amounts {
  private Amounts() {}

  /** The factor that turns a difference into the unit in which it is shown. */
  static double scale(Series series) {
    return series.isShare() ? 100 : 1;
  }

  static String level(Series series, double value) {
    return series.isShare() ? NumberText.percent(value, 1) : NumberText.display(value);
  }

  /** How large the difference is, without its sign. */
  static String size(Effect effect) {
    double size = Math.abs(effect.difference());
    // Digits that lie far inside the interval would claim a precision that is not there.
    double known = Math.floor(Math.log10(size)) - Math.floor(Math.log10(effect.margin())) + 2;
    return gap(
        effect.series(), size, Double.isNaN(known) ? 3 : (int) Math.max(1, Math.min(3, known)));
  }

  /** The size with its unit spelt out. */
  static String sizeInFull(Effect effect) {
    return size(effect).replace("point", "percentage point");
  }

  static String signed(Effect effect) {
    if (effect.verdict() == Effect.Verdict.UNCHANGED) {
      return "0";
    }
    return (effect.difference() > 0 ? "+" : effect.difference() < 0 ? "−" : "") + size(effect);
  }

  static String margin(Effect effect) {
    double margin = effect.verdict() == Effect.Verdict.UNCHANGED ? 0 : effect.margin();
    return (Double.isNaN(margin) ? "" : "±") + gap(effect.series(), margin, 2);
  }

  static String time(double time) {
    // A line never breaks inside it.
    return "t\u00a0=\u00a0" + NumberText.display(time, 6);
  }

  static String quoted(String name) {
    return "“" + name + "”";
  }

  private static String gap(Series series, double value, int digits) {
    String number = NumberText.display(value * scale(series), digits);
    if (!series.isShare() || Double.isNaN(value) || value == 0) {
      return number;
    }
    return number + (number.equals("1") ? " point" : " points");
  }
}
