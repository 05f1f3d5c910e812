package org.taxlab.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Holds an output against the released one. Fields, columns and sheets may be added, and sentences
 * reworded. Numbers keep all but their rounding, except for estimates, which may move within the
 * error that they had.
 */
final class Likeness {

  /** Text that may change but not go: the version rises with any estimate that is corrected. */
  private static final String SENTENCES = ".*/(notes|invalid|engineVersion)";

  /** Curves whose points the program chooses. Their fields stay; their number and places vary. */
  private static final String CURVES =
      "seek.*/trials|optimum(\\.csv|.*/curve|.*/Audit optimum)|.*/Densities|.*/(grid|density)";

  /** How far what a search finds may move: half its released interval, or three standard errors. */
  private static final Map<String, Double> SEARCHED =
      Map.of(
          "seek.*/(value|interval/\\d|low|high)", 0.32,
          "seek.*/(achieved/\\w+|reachable/\\d|reachableLow|reachableHigh)", 0.011,
          "optimum.*/(value|interval/\\d|best/intensity)", 0.85,
          "optimum.*/best/netRevenue/\\w+", 0.0008,
          "optimum.*/best/compliantShare/\\w+", 0.11,
          "optimum.*/best/auditCost/\\w+", 0.008,
          "calibrate-share.*/audit/intensity", 0.35);

  private final List<String> differences = new ArrayList<>();

  private Likeness() {}

  /** Each place, named from {@code name} down, at which {@code now} falls short. */
  static List<String> differences(String name, JsonNode released, JsonNode now) {
    Likeness likeness = new Likeness();
    likeness.compare(name, released, now, 0);
    return likeness.differences;
  }

  private void compare(String path, JsonNode released, JsonNode now, double leeway) {
    if (released.getNodeType() != now.getNodeType()) {
      differ(path, released.getNodeType(), now.getNodeType());
    } else if (path.matches(SENTENCES) || path.matches("(import|calibrate)[^/]*/description")) {
      if (isBlank(now) && !isBlank(released)) {
        differ(path, "a sentence", "empty");
      }
    } else if (path.matches(CURVES)) {
      compareFields(path, released, now);
    } else if (released.isObject()) {
      compareObjects(path, released, now);
    } else if (released.isArray()) {
      compareLists(path, released, now);
    } else if (!isAlike(released, now, Math.max(leeway, searchLeeway(path)))) {
      differ(path, released, now);
    }
  }

  private void compareObjects(String path, JsonNode released, JsonNode now) {
    for (Map.Entry<String, JsonNode> field : released.properties()) {
      String key = field.getKey();
      JsonNode value = field.getValue();
      if (!key.matches("q\\d\\d")) {
        compare(path + "/" + key, value, now.path(key), 0);
      } else if (value.isArray()) {
        for (int t = 0; t < value.size(); t++) {
          double leeway = quantileLeeway(path, released.get("sd").get(t));
          compare(path + "/" + key + "/" + t, value.get(t), now.path(key).path(t), leeway);
        }
      } else {
        double leeway = quantileLeeway(released.path("series").asText(), released.get("sd"));
        compare(path + "/" + key, value, now.path(key), leeway);
      }
    }
    if (released.has("grid")) {
      double[] was = centreAndSpread(released);
      double centre = centreAndSpread(now)[0];
      if (!(Math.abs(centre - was[0]) <= was[1] / 4)) {
        differ(path + "/density", "centred on " + was[0], "on " + centre);
      }
    }
  }

  private void compareLists(String path, JsonNode released, JsonNode now) {
    if (released.path(0).size() == 2 && released.path(0).has("parameter")) {
      for (JsonNode row : released) {
        JsonNode name = row.get("parameter");
        JsonNode same =
            now.valueStream().filter(r -> name.equals(r.get("parameter"))).findFirst().orElse(now);
        compare(path + "/" + name.asText(), row.get("value"), same.path("value"), 0);
      }
    } else if (released.size() != now.size()) {
      differ(path, released.size() + " long", now.size());
    } else {
      for (int i = 0; i < released.size(); i++) {
        compare(path + "/" + i, released.get(i), now.get(i), 0);
      }
    }
  }

  private void compareFields(String path, JsonNode released, JsonNode now) {
    if (released.getNodeType() != now.getNodeType()) {
      differ(path, released.getNodeType(), now.getNodeType());
    } else if (released.isArray()) {
      compareFields(path + "/0", released.path(0), now.path(0));
    } else {
      released
          .properties()
          .forEach(f -> compareFields(path + "/" + f.getKey(), f.getValue(), now.path(f.getKey())));
    }
  }

  private static boolean isAlike(JsonNode released, JsonNode now, double leeway) {
    if (!released.isNumber()) {
      return released.equals(now);
    }
    if (leeway == 0 && released.isIntegralNumber() && now.isIntegralNumber()) {
      return released.asLong() == now.asLong();
    }
    double rounding = 1e-13 + 1e-10 * Math.abs(released.asDouble());
    return Math.abs(released.asDouble() - now.asDouble()) <= leeway + rounding;
  }

  /** Quantiles were read off a histogram, and those of a count may move to the next whole one. */
  private static double quantileLeeway(String series, JsonNode sd) {
    return Math.max(sd.asDouble() / 4, series.matches("(.*/)?(audits|imitations)") ? 1 : 0);
  }

  private static double searchLeeway(String path) {
    return SEARCHED.entrySet().stream()
        .filter(searched -> path.matches(searched.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private static double[] centreAndSpread(JsonNode curve) {
    JsonNode grid = curve.path("grid");
    JsonNode density = curve.path("density");
    double[] moments = new double[3];
    for (int i = 1; i < grid.size(); i++) {
      double from = grid.get(i - 1).asDouble();
      double to = grid.get(i).asDouble();
      double mass = (to - from) * (density.path(i - 1).asDouble() + density.path(i).asDouble()) / 2;
      for (int power = 0; power < moments.length; power++) {
        moments[power] += mass * Math.pow((from + to) / 2, power);
      }
    }
    double centre = moments[1] / moments[0];
    return new double[] {centre, Math.sqrt(moments[2] / moments[0] - centre * centre)};
  }

  private static boolean isBlank(JsonNode sentences) {
    return sentences.isEmpty() && sentences.asText().isEmpty();
  }

  private void differ(String path, Object released, Object now) {
    differences.add("%s was %s, and is %s".formatted(path, released, now));
  }
}
