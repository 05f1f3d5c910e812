package org.taxlab.analysis.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;

/** The parameters to fit, whose ranges are the first axes of the unit cube. */
record Unknowns(List<ParameterRange> ranges, List<Parameter> parameters) {
  private static final MathContext DIGITS = new MathContext(5);

  List<FitResult.Value> estimates(Profiles profiles) {
    List<Double> best = rounded(values(profiles.top().at()));
    return IntStream.range(0, ranges.size())
        .mapToObj(
            i -> {
              Interval unit = profiles.interval(i);
              return new FitResult.Value(
                  ranges.get(i),
                  best.get(i),
                  new Interval(
                      Math.min(best.get(i), scale(i).at(unit.low())),
                      Math.max(best.get(i), scale(i).at(unit.high()))));
            })
        .toList();
  }

  List<Double> values(double[] unit) {
    return IntStream.range(0, ranges.size()).mapToObj(i -> scale(i).at(unit[i])).toList();
  }

  Scenario set(Scenario base, List<Double> values) {
    Scenario changed = base;
    for (int i = 0; i < values.size(); i++) {
      changed = parameters.get(i).set(changed, values.get(i));
    }
    return changed;
  }

  /** Few enough digits to read in a form. */
  List<Double> rounded(List<Double> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            i ->
                Math.max(
                    ranges.get(i).from(),
                    Math.min(
                        ranges.get(i).to(), new BigDecimal(values.get(i), DIGITS).doubleValue())))
        .toList();
  }

  private Scale scale(int parameter) {
    return new Scale(ranges.get(parameter).from(), ranges.get(parameter).to());
  }

  static Unknowns of(Scenario scenario, List<ParameterRange> ranges) {
    if (ranges.isEmpty() || ranges.size() > HistoryFit.MOST_PARAMETERS) {
      throw new InvalidInputException(
          HistoryFit.RANGES_FIELD,
          "a list of " + ranges.size(),
          "must name from 1 to 3 parameters");
    }
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (ParameterRange range : ranges) {
      Parameter parameter = Parameter.named(scenario, range.path());
      if (!HistoryFit.canFit(parameter)) {
        throw new InvalidInputException(
            HistoryFit.RANGES_FIELD,
            parameter.path(),
            "must be how often audits or imitation happen, or how many people they move");
      }
      if (parameters.put(parameter.path(), parameter) != null) {
        throw new InvalidInputException(
            HistoryFit.RANGES_FIELD, parameter.path() + " twice", "must name each parameter once");
      }
      for (double end : List.of(range.from(), range.to())) {
        if (!parameter.quantity().allows(end)) {
          throw new InvalidInputException(
              new Problem(range.path(), end, parameter.quantity().rule()));
        }
      }
    }
    return new Unknowns(List.copyOf(ranges), List.copyOf(parameters.values()));
  }
}
