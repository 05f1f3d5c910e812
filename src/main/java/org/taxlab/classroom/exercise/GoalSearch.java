package org.taxlab.classroom.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.model.InvalidInputException;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.Workers;

/**
 * Looks for a setting that meets a goal: on a grid, which with one control holds every position,
 * and then step by step from the grid's best points.
 */
final class GoalSearch {
  /**
   * A fifth of a second of one core, in the units of {@link Budget}. A whole class tries at once.
   */
  private static final double MOST_WORK_OF_A_TRY = 2e8;

  private static final List<Integer> STRIDES = List.of(1, 4, 5);
  private static final int CLIMBS = 3;

  private final Challenge challenge;
  private final Workers workers;
  private final Map<List<Integer>, Double> misses = new LinkedHashMap<>();

  GoalSearch(Challenge challenge, Budget budget, Workers workers) {
    this.challenge = challenge;
    this.workers = workers;
    for (List<Integer> corner : corners()) {
      budget.check(challenge.at(corner));
      double times = HorizonRun.work(challenge.at(corner), 0) / MOST_WORK_OF_A_TRY;
      if (times > 1) {
        throw new InvalidInputException(
            "A try with " + challenge.settings(corner),
            "too slow for a whole class",
            "must take 1/%d of the work: shorten the time, or narrow the ranges"
                .formatted((long) Math.ceil(times)));
      }
    }
  }

  /** A setting that meets the goal, or else the nearest miss that was found. */
  List<Integer> best() {
    List<List<Integer>> grid = grid(STRIDES.get(challenge.controls().size() - 1));
    measure(grid);
    for (List<Integer> from : grid.stream().sorted(byMiss()).limit(CLIMBS).toList()) {
      if (!misses.containsValue(0.0)) {
        climb(from);
      }
    }
    return misses.keySet().stream().min(byMiss()).orElseThrow();
  }

  /** Whether the goal is met with every control at an end. Call this after {@link #best}. */
  boolean metAtTheEnds() {
    return corners().stream().anyMatch(corner -> miss(corner) == 0);
  }

  private void climb(List<Integer> from) {
    List<List<Integer>> near =
        grid(Control.STEPS / 2).stream()
            .map(
                way ->
                    IntStream.range(0, from.size())
                        .mapToObj(i -> from.get(i) + Integer.signum(way.get(i) - Control.STEPS / 2))
                        .toList())
            .filter(point -> point.stream().allMatch(at -> at >= 0 && at <= Control.STEPS))
            .toList();
    measure(near);
    List<Integer> next = near.stream().min(byMiss()).orElseThrow();
    if (miss(next) > 0 && miss(next) < miss(from)) {
      climb(next);
    }
  }

  private void measure(List<List<Integer>> points) {
    List<List<Integer>> fresh = points.stream().filter(p -> !misses.containsKey(p)).toList();
    workers.run(
        fresh.size(),
        i -> Map.entry(fresh.get(i), run(fresh.get(i))),
        measured -> misses.put(measured.getKey(), measured.getValue()));
  }

  private double run(List<Integer> point) {
    Map<String, Estimate> means = HorizonRun.estimate(challenge.at(point), 0, workers.inline());
    return challenge.miss(
        challenge.targets().stream()
            .map(target -> Objects.requireNonNull(means.get(target.key())).mean())
            .toList());
  }

  private double miss(List<Integer> point) {
    return Objects.requireNonNull(misses.get(point));
  }

  private Comparator<List<Integer>> byMiss() {
    return Comparator.comparingDouble(this::miss);
  }

  private List<List<Integer>> corners() {
    return grid(Control.STEPS);
  }

  private List<List<Integer>> grid(int stride) {
    List<List<Integer>> points = List.of(List.of());
    for (int i = 0; i < challenge.controls().size(); i++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> point : points) {
        for (int position = 0; position <= Control.STEPS; position += stride) {
          longer.add(Stream.concat(point.stream(), Stream.of(position)).toList());
        }
      }
      points = longer;
    }
    return points;
  }
}
