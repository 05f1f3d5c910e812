package org.taxlab.ui.library;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.taxlab.io.NumberText;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;

/**
 * A number of a shared scenario that an embed may let its viewers move, from 0 to {@code end}.
 *
 * @param value as shared
 */
@Internal
public record Slider(String path, String label, String help, double value, double end) {

  /** The query parameter that moves one: {@code set=audit.intensity:2}. */
  public static final String SET = "set";

  private static final Map<Quantity, Double> USUAL_ENDS =
      Map.of(
          Quantity.AUDIT_INTENSITY, 5.0,
          Quantity.AUDIT_EFFECTIVENESS, 1.0,
          Quantity.AUDIT_YEARS_BACK, 10.0,
          Quantity.AUDIT_FINE, 2.0,
          Quantity.IMITATION_INTENSITY, 5.0,
          Quantity.IMITATION_STRENGTH, 1.0);

  static List<Slider> of(Scenario scenario) {
    return Parameter.all(scenario).stream()
        .filter(parameter -> USUAL_ENDS.containsKey(parameter.quantity()))
        .filter(parameter -> parameter.path().equals(parameter.quantity().path()))
        .map(parameter -> of(parameter.quantity(), parameter.valueIn(scenario)))
        .toList();
  }

  /**
   * The scenario with each {@code path:number} applied, which must be within one of the sliders.
   */
  public static Scenario move(Scenario shared, List<Slider> sliders, List<String> moves) {
    Scenario moved = shared;
    Set<Slider> seen = new HashSet<>();
    for (String move : moves) {
      Slider slider =
          sliders.stream()
              .filter(each -> move.startsWith(each.path + ":") && seen.add(each))
              .findFirst()
              .orElseThrow(() -> unknown(move, sliders));
      moved = Parameter.named(moved, slider.path).set(moved, slider.valueIn(move));
    }
    return moved;
  }

  private double valueIn(String move) {
    try {
      // Unlike a double, this has no NaN and no negative zero.
      double number = new BigDecimal(move.substring(path.length() + 1)).doubleValue();
      if (number >= 0 && number <= end) {
        return Math.abs(number);
      }
    } catch (NumberFormatException notANumber) {
      // The rule below covers it.
    }
    throw Embed.refusal(SET, move, "must give a number from 0 to " + NumberText.format(end));
  }

  private static InvalidInputException unknown(String move, List<Slider> sliders) {
    return Embed.refusal(
        SET,
        move,
        sliders.isEmpty()
            ? "must be left out where there is no slider"
            : "must be a slider, once, with a colon and a number: "
                + sliders.stream().map(Slider::path).collect(Collectors.joining(", ")));
  }

  /** The usual range, unless the shared value would lie beyond it or be lost at its foot. */
  private static Slider of(Quantity quantity, double value) {
    double end = USUAL_ENDS.getOrDefault(quantity, quantity.max());
    if (value >= end || (value > 1e-9 && value < end / 25)) {
      double decade = Math.pow(10, Math.floor(Math.log10(2 * value)));
      double leading = 2 * value / decade;
      double round = decade * (leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
      end = Math.min(quantity.max(), new BigDecimal(round, new MathContext(1)).doubleValue());
    }
    return new Slider(quantity.path(), quantity.labelWithSymbol(), quantity.help(), value, end);
  }
}
