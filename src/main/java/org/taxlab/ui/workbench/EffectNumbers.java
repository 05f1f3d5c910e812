package org.taxlab.ui.workbench;

import java.util.Locale;
import org.taxlab.analysis.Effect;
import org.taxlab.io.Measures;
import org.taxlab.model.Series;

/** An effect's numbers as text, all to the one decimal place that its margin supports. */
final class EffectNumbers {
  private static final int MOST_DECIMALS = 9;

  private final Effect effect;
  private final double unit;
  private final int decimals;
  private final Measures measures;
  private final boolean money;

  EffectNumbers(Effect effect, Measures measures) {
    this.measures = measures;
    money = measures.isMoney(effect.series());
    this.effect = effect;
    unit = effect.series().isShare() ? 100 : 1;
    double size = unit * Math.abs(effect.difference());
    double margin = unit * effect.margin();
    // A margin close to the size gets a further digit, or the two could round to the same.
    double last = Math.max(margin / (effect.isClear() && size < 2 * margin ? 30 : 3), size / 100);
    if (!(last > 0)) {
      last = effect.series().isShare() ? 0.1 : Math.abs(effect.reformed()) / 1000;
    }
    // Money may be rounded to billions.
    int fewest = money ? -MOST_DECIMALS * 3 : 0;
    decimals =
        last > 0
            ? (int) Math.max(fewest, Math.min(MOST_DECIMALS, -Math.floor(Math.log10(last))))
            : 0;
  }

  /** "8.6 ± 0.7 percentage points", without a sign. */
  String size() {
    String margin = effect.margin() > 0 ? "\u00a0±\u00a0" + plain(roundedUp(effect.margin())) : "";
    return plain(Math.abs(effect.difference())) + margin + points();
  }

  /** "−0.4 and +0.9 percentage points". */
  String interval() {
    return "−%s and +%s%s"
        .formatted(plain(roundedUp(-effect.low())), plain(roundedUp(effect.high())), points());
  }

  String level(double value) {
    return plain(value) + (effect.series().isShare() ? "%" : yearly());
  }

  String time() {
    Series series = effect.series();
    if (money && series.isAccount() && !series.isYearly()) {
      // "In 2031" would make a total sound like one year's.
      return "by " + measures.time(effect.time());
    }
    return measures.at("t\u00a0=\u00a0", effect.time());
  }

  private String points() {
    return effect.series().isShare() ? " percentage points" : yearly();
  }

  private String yearly() {
    return effect.series().isYearly() ? " a year" : "";
  }

  private double roundedUp(double value) {
    double steps = unit * Math.pow(10, decimals);
    return Math.ceil(value * steps - 1e-9) / steps;
  }

  private String plain(double value) {
    if (money) {
      double digits = Math.floor(Math.log10(Math.abs(value))) + 1 + decimals;
      return measures.money(value, digits >= 1 ? (int) Math.min(MOST_DECIMALS, digits) : 1);
    }
    return String.format(Locale.ROOT, "%,." + decimals + "f", unit * value + 0.0).replace('-', '−');
  }
}
