package org.taxlab.model;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A value of a scenario in a few words. */
final class ValueText {
  static final int DIGITS = 4;
  static final int ALL_DIGITS = 17;
  private static final int LONGEST_LIST = 6;

  private ValueText() {}

  static String of(Place place, int digits) {
    Object value = place.content();
    if (place.shape() instanceof Shape.Table) {
      return value instanceof Matrix table
          ? "a " + table.rows() + "×" + table.columns() + " table"
          : "standard";
    } else if (place.shape() instanceof Group) {
      return value == null ? "off" : "on";
    } else if (place.shape() instanceof Shape.OneOf variants && value != null) {
      Group variant = variants.variantOf(value);
      String numbers = parts(place, digits);
      return variant.equals(variants.plain()) ? numbers : variant.name() + "(" + numbers + ")";
    } else if (value instanceof List || value instanceof Map) {
      int size = place.size();
      return size == 0 ? "none" : size > LONGEST_LIST ? size + " values" : parts(place, digits);
    } else if (value instanceof Response response) {
      return curve(place.path(), response, digits);
    } else if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT);
    }
    return value instanceof Double number
        ? number(number, digits)
        : value == null || value.equals("") ? "none" : value.toString();
  }

  /** Digits before the point are all kept. */
  static String number(double value, int digits) {
    if (value == Change.NEVER) {
      return "never";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())));
    return value != 0 && Math.abs(value) < 1e-6
        ? rounded.stripTrailingZeros().toString().toLowerCase(Locale.ROOT)
        : rounded.stripTrailingZeros().toPlainString();
  }

  /** For the middle of a sentence; names that the user gave keep their capitals. */
  static String lowered(String label) {
    return label.isEmpty() ? "" : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  static String curve(String path, Response response, int digits) {
    return ResponsePreset.of(path, response)
        .map(preset -> preset.words(response, digits))
        .orElseGet(() -> points(response.points(), digits));
  }

  static String percent(double share, int digits) {
    return number(100 * share, Math.min(digits, 15)) + "%";
  }

  /** A long curve is spelled out only if it must be told from another. */
  private static String points(List<Response.Point> points, int digits) {
    if (points.size() > LONGEST_LIST && digits == DIGITS) {
      return "a curve of " + points.size() + " points";
    }
    return points.isEmpty()
        ? "none"
        : points.stream()
            .map(
                point ->
                    "×" + number(point.factor(), digits) + " at " + percent(point.share(), digits))
            .collect(joining(", "));
  }

  private static String parts(Place place, int digits) {
    return place.children().stream().map(part -> of(part, digits)).collect(joining(", "));
  }
}
