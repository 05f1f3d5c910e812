package org.taxlab.questions.robust;

import org.taxlab.analysis.RobustResult;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** How the reform fares in one case, once sampling noise is allowed for. */
enum Standing {
  WINS("Wins", Colour.variant(1), Plot.Symbol.UP),
  LOSES("Loses", Colour.variant(2), Plot.Symbol.DOWN),
  UNCLEAR("No clear difference", Colour.NEUTRAL, Plot.Symbol.CIRCLE);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and a number.
  private final Colour colour;

  private final Plot.Symbol symbol;

  Standing(String label, Colour colour, Plot.Symbol symbol) {
    this.colour = colour;
    this.symbol = symbol;
    this.label = label;
  }

  static Standing of(RobustResult result, RobustResult.Case each) {
    if (!each.effect().isClear()) {
      return UNCLEAR;
    }
    return result.wins(each) ? WINS : LOSES;
  }

  double shareIn(RobustResult result) {
    return result.share(each -> of(result, each) == this);
  }

  String label() {
    return label;
  }

  Colour colour() {
    return colour;
  }

  Plot.Symbol symbol() {
    return symbol;
  }
}
