package org.taxlab.classroom.exercise;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.io.Measures;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** The terms of a goal: the targets to meet, and the only controls that may move. */
public record Challenge(Scenario scenario, List<Target> targets, List<Control> controls) {
  public static final int MOST_TARGETS = 2;
  public static final int MOST_CONTROLS = 3;

  /**
   * Every try runs on this many paths from the scenario's seed, so all students are judged alike.
   */
  public static final int PATHS = 500;

  /**
   * One setting of the controls, as the engine ran it.
   *
   * @param values the mean of each target's series at the end
   * @param trajectory of the first target's series
   */
  public record Trial(List<Integer> positions, List<Double> values, Trajectory trajectory) {}

  public Challenge {
    targets = List.copyOf(targets);
    controls = List.copyOf(controls);
    checkCount("targets", targets.stream().map(Target::key).toList(), MOST_TARGETS);
    checkCount("unlocked controls", controls.stream().map(Control::path).toList(), MOST_CONTROLS);
    if (controls.stream().anyMatch(control -> control.path().equals(Quantity.HORIZON.path()))) {
      throw new InvalidInputException(
          "An unlocked control", "the time horizon", "must leave the goal’s time alone");
    }
  }

  public List<Integer> start() {
    return controls.stream().map(control -> control.startIn(scenario)).toList();
  }

  public Trial run(List<Integer> positions, Workers workers) {
    Result result = Simulation.run(at(positions), workers, ProgressListener.none());
    List<Trajectory> trajectories =
        targets.stream()
            .map(target -> Trajectory.of(result, target.unit(scenario).series()))
            .toList();
    return new Trial(
        List.copyOf(positions),
        trajectories.stream().map(Trajectory::end).toList(),
        trajectories.get(0));
  }

  public boolean metBy(List<Double> values) {
    return miss(values) == 0;
  }

  /** How each target fares. */
  public String verdict(List<Double> values) {
    return IntStream.range(0, targets.size())
        .mapToObj(i -> targets.get(i).verdict(scenario, values.get(i)))
        .collect(Collectors.joining(" "));
  }

  /** Such as "Audit intensity 9". */
  public String settings(List<Integer> positions) {
    return IntStream.range(0, controls.size())
        .mapToObj(i -> controls.get(i).label() + " = " + controls.get(i).textAt(positions.get(i)))
        .collect(Collectors.joining("; "));
  }

  public Plot plot(Trial trial) {
    Target first = targets.get(0);
    Plot.Builder plot =
        trial
            .trajectory()
            .plot(at(trial.positions()), first.unit(scenario).series(), verdict(trial.values()));
    first.bounds().forEach(bound -> plot.level("Target", Colour.REFORM, bound));
    return plot.build();
  }

  String words() {
    return "Goal %s: %s.%s"
        .formatted(
            Measures.of(scenario).at(scenario.run().horizon()),
            targets.stream().map(t -> t.words(scenario)).collect(Collectors.joining(", and ")),
            scenario.hasEvents()
                ? " What counts is the mean of "
                    + PATHS
                    + " random histories, the same for everyone."
                : "");
  }

  double miss(List<Double> values) {
    return IntStream.range(0, targets.size())
        .mapToDouble(i -> targets.get(i).miss(values.get(i)))
        .sum();
  }

  Scenario at(List<Integer> positions) {
    if (positions.size() != controls.size()) {
      throw new InvalidInputException(
          "The number of settings",
          Integer.toString(positions.size()),
          "must be " + controls.size() + ", one for each unlocked control");
    }
    Scenario set = Trajectory.lean(scenario.withRun(scenario.run().withPaths(PATHS)));
    for (int i = 0; i < controls.size(); i++) {
      set = controls.get(i).set(set, positions.get(i));
    }
    return set;
  }

  private static void checkCount(String what, List<String> names, int most) {
    if (names.isEmpty() || names.size() > most) {
      throw new InvalidInputException(
          "The number of " + what, Integer.toString(names.size()), "must be from 1 to " + most);
    }
    if (names.stream().distinct().count() < names.size()) {
      throw new InvalidInputException("One of the " + what, "listed twice", "must be listed once");
    }
  }
}
