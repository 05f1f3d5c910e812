package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.Workers;

/**
 * A scenario as a function from some of its numbers to the means of some series at the horizon.
 *
 * <p>Every point thins its events from a candidate stream of one rate, which covers the ranges.
 * Points with one seed therefore share most of their luck, and differ mainly by their parameters.
 */
public final class Experiment {
  private final Scenario base;
  private final List<ParameterRange> ranges;
  private final List<Parameter> parameters;
  private final List<String> series;
  private final double candidateRate;

  /** One simulation: a value for each range, and the seed of its paths. */
  public record Point(List<Double> values, long seed) implements Serializable {}

  /** A reading for each series, or else the reasons why the point is no valid scenario. */
  public record Outcome(List<Reading> readings, List<Problem> problems) implements Serializable {}

  /** Equal arguments give equal outcomes, so another process can build its own copy. */
  public Experiment(Scenario base, List<ParameterRange> ranges, List<String> series) {
    this.base = base;
    this.ranges = List.copyOf(ranges);
    this.series = List.copyOf(series);
    parameters = ranges.stream().map(range -> Parameter.named(base, range.path())).toList();
    checkIndependent(parameters);
    candidateRate = new CoveringRate(base, ranges).value();
  }

  public Scenario base() {
    return base;
  }

  public List<ParameterRange> ranges() {
    return ranges;
  }

  /** The keys of the series, in the order of an outcome's readings. */
  public List<String> series() {
    return series;
  }

  /** Whether audits or imitation can happen at any point. */
  public boolean isRandom() {
    return candidateRate > 0;
  }

  /** Reasons why a parameter may do less than its name promises, as sentences. */
  public List<String> caveats() {
    String topRate = ".taxRates[" + base.economy().classes() + "]";
    List<String> caveats = new ArrayList<>(base.caveats());
    if (parameters.stream().anyMatch(parameter -> parameter.path().endsWith(topRate))) {
      caveats.add(
          base.accounts() == null
              ? "The richest class never receives a payment, so its tax rate has no effect."
              : "The richest class's tax rate counts in the accounts, but moves nobody between classes.");
    }
    if (parameters.stream().anyMatch(this::isReplacedByReform)) {
      caveats.add(
          "A timed reform replaces a varied setting, which does not apply while it is in force.");
    }
    return caveats;
  }

  /** Simulates one point. The outcome depends on nothing but the point and this experiment. */
  public Outcome evaluate(Point point, Workers workers) {
    Scenario scenario;
    try {
      scenario = scenarioAt(point.values());
    } catch (InvalidInputException invalid) {
      return new Outcome(List.of(), invalid.problems());
    }
    Scenario seeded = scenario.withRun(scenario.run().withSeed(point.seed()));
    Map<String, Estimate> estimates = HorizonRun.estimate(seeded, candidateRate, workers);
    List<Reading> readings =
        series.stream()
            .map(key -> requireNonNull(estimates.get(key), key))
            .map(estimate -> new Reading(estimate.mean(), estimate.standardError(), estimate.sd()))
            .toList();
    return new Outcome(readings, List.of());
  }

  /**
   * The scenario with these values. A value that is refused is tried again after the others, since
   * an income may fit only once its neighbour has moved.
   *
   * @throws InvalidInputException if they make no valid scenario
   */
  public Scenario scenarioAt(List<Double> values) {
    Scenario scenario = base;
    List<Integer> waiting = IntStream.range(0, parameters.size()).boxed().toList();
    while (!waiting.isEmpty()) {
      List<Integer> refused = new ArrayList<>();
      List<Problem> problems = new ArrayList<>();
      for (int i : waiting) {
        try {
          scenario = parameters.get(i).set(scenario, values.get(i));
        } catch (InvalidInputException invalid) {
          refused.add(i);
          problems.addAll(invalid.problems());
        }
      }
      if (refused.size() == waiting.size()) {
        throw new InvalidInputException(problems);
      }
      waiting = refused;
    }
    return scenario;
  }

  /** The estimated work of one point; refuses a point that is no valid scenario. */
  public double work(List<Double> values) {
    return HorizonRun.work(scenarioAt(values), candidateRate);
  }

  /** Refuses a range that goes beyond what its parameter can be in any scenario. */
  void checkRanges() {
    for (int i = 0; i < ranges.size(); i++) {
      ParameterRange range = ranges.get(i);
      Quantity quantity = parameters.get(i).quantity();
      for (double end : List.of(range.from(), range.to())) {
        if (!quantity.allows(end)) {
          throw new InvalidInputException(new Problem(range.path(), end, quantity.rule()));
        }
      }
    }
  }

  private boolean isReplacedByReform(Parameter parameter) {
    String path = parameter.path();
    return base.changes().stream()
        .filter(change -> change.at() <= base.run().horizon())
        .anyMatch(change -> change.replaces(path));
  }

  private static void checkIndependent(List<Parameter> parameters) {
    Set<String> seen = new HashSet<>();
    for (Parameter parameter : parameters) {
      if (!seen.add(parameter.path())) {
        throw new InvalidInputException(parameter.path(), "varied twice", "may be varied once");
      }
    }
    long shares = parameters.stream().filter(p -> p.quantity() == Quantity.INITIAL_SHARE).count();
    if (shares > 1) {
      throw new InvalidInputException(
          "The number of starting shares varied",
          Long.toString(shares),
          "must be at most 1, since changing one rescales the others");
    }
  }
}
