package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;

/**
 * A scenario whose numbers follow the baseline's as those are varied. Each keeps its ratio to the
 * baseline's, or its difference where that is 0, and stops at the end of its own range. So do the
 * copies that timed reforms hold, which would otherwise undo the variation.
 */
final class Follower {

  private final Scenario scenario;
  private final List<Link> links = new ArrayList<>();
  private final Experiment setter;

  /**
   * A number, {@code own} while the baseline's is {@code anchor}.
   *
   * @param scaled for a timed factor, the link whose number it multiplies; otherwise null
   */
  private record Link(
      int input, Parameter parameter, double own, double anchor, @Nullable Link scaled) {

    double wanted(List<Double> values) {
      double value = values.get(input);
      if (scaled != null) {
        return own;
      } else if (own == anchor) {
        return value;
      }
      return anchor == 0 ? own + value : value * (own / anchor);
    }

    double allowed(List<Double> values) {
      Quantity quantity = parameter.quantity();
      double most =
          scaled == null
              ? quantity.max()
              : scaled.parameter.quantity().max() / scaled.allowed(values);
      return Math.max(quantity.min(), Math.min(most, wanted(values)));
    }
  }

  Follower(Scenario baseline, List<ParameterRange> ranges, Scenario scenario) {
    this.scenario = scenario;
    Map<String, Parameter> own =
        Parameter.all(scenario).stream()
            .collect(Collectors.toMap(Parameter::path, Function.identity()));
    List<@Nullable Parameter> varied = new ArrayList<>();
    ranges.forEach(range -> varied.add(own.remove(counterpart(baseline, range.path()))));
    for (int input = 0; input < ranges.size(); input++) {
      String path = ranges.get(input).path();
      double anchor = Parameter.named(baseline, path).valueIn(baseline);
      Link main = link(input, varied.get(input), anchor, null);
      for (int change = 0; change < scenario.changes().size(); change++) {
        link(input, own.get(timed(change) + path.replaceFirst("^economy\\.", "")), anchor, null);
        if (main != null) {
          link(input, own.get(timed(change) + "scale." + path), anchor, main);
        }
      }
    }
    // Only the paths of these ranges count.
    setter =
        new Experiment(
            scenario,
            links.stream().map(link -> new ParameterRange(link.parameter.path(), 0, 1)).toList(),
            List.of());
  }

  /** The scenario while the baseline has these values; refuses one that is invalid. */
  Scenario at(List<Double> values) {
    return setter.scenarioAt(links.stream().map(link -> link.allowed(values)).toList());
  }

  /** Whether a number has to stop at the end of its range. */
  boolean isCapped(List<Double> values) {
    return links.stream().anyMatch(link -> link.allowed(values) != link.wanted(values));
  }

  /** Whether one of its numbers differs from this input's value in the baseline. */
  boolean departs(int input) {
    return links.stream()
        .anyMatch(link -> link.input == input && link.scaled == null && link.own != link.anchor);
  }

  private @Nullable Link link(
      int input, @Nullable Parameter parameter, double anchor, @Nullable Link scaled) {
    if (parameter == null) {
      return null;
    }
    Link link = new Link(input, parameter, parameter.valueIn(scenario), anchor, scaled);
    links.add(link);
    return link;
  }

  /** A reform may list a timed change of the baseline at another position. */
  private String counterpart(Scenario baseline, String path) {
    for (int i = 0; i < baseline.changes().size(); i++) {
      int position = scenario.changes().indexOf(baseline.changes().get(i));
      boolean moved = position >= 0 && !scenario.changes().equals(baseline.changes());
      if (moved && path.startsWith(timed(i))) {
        return timed(position) + path.substring(timed(i).length());
      }
    }
    return path;
  }

  private static String timed(int index) {
    return "changes[" + (index + 1) + "].";
  }
}
