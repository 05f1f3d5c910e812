package org.taxlab.analysis.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.law.ShareGrid;

/**
 * A solution in as few periods as lose next to nothing of it. Neighbours are merged in the order of
 * their loss, to which every share counts alike: paths are rarely just below a threshold, but would
 * be if it were lowered.
 */
final class Periods {

  private static final int MOST = 50;

  /** A response curve has at most fifty points, and a zone takes four. */
  private static final int MOST_ZONES = 12;

  private static final double NEGLIGIBLE_LOSS = 2e-4;

  /** Keeps a weight at full compliance, where a proportional rate is 0. */
  private static final double LEAST_RATE = 1e-9;

  private final ShareGrid grid;
  private final double price;
  private final List<Stretch> stretches = new ArrayList<>();

  /** For each node, the audits that full intensity would bring, and their worth above the price. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Stretch(double start, double[] audits, double[] surplus) {

    Stretch and(Stretch later) {
      return new Stretch(start, sum(audits, later.audits), sum(surplus, later.surplus));
    }

    /** What is lost if both must act alike: at each node where they disagree, the lesser stake. */
    double lossWith(Stretch later) {
      double loss = 0;
      for (int i = 0; i < surplus.length; i++) {
        if (surplus[i] > 0 != later.surplus[i] > 0) {
          loss += Math.min(Math.abs(surplus[i]), Math.abs(later.surplus[i]));
        }
      }
      return loss;
    }

    private static double[] sum(double[] one, double[] other) {
      return IntStream.range(0, one.length).mapToDouble(i -> one[i] + other[i]).toArray();
    }
  }

  Periods(ControlProblem problem, ControlProblem.Solution solution) {
    grid = problem.grid;
    price = solution.price();
    for (int s = 0; s < problem.slices.size(); s++) {
      ControlProblem.Slice slice = problem.slices.get(s);
      double[] audits = new double[grid.size()];
      double[] surplus = new double[grid.size()];
      for (int i = 0; i < audits.length; i++) {
        audits[i] =
            (slice.end() - slice.start()) * (slice.fullRates()[i] + LEAST_RATE) / grid.size();
        surplus[i] = audits[i] * (solution.worth()[s][i] - price);
      }
      stretches.add(new Stretch(slice.start(), audits, surplus));
    }
    merge(NEGLIGIBLE_LOSS * problem.scale());
  }

  /** The rule that audits wherever one audit is worth more than {@code hurdle}. */
  AuditRule rule(double intensity, double hurdle) {
    return AuditRule.of(
        intensity,
        stretches.stream()
            .map(stretch -> new AuditRule.Period(stretch.start(), zones(stretch, hurdle - price)))
            .toList());
  }

  private void merge(double allowance) {
    List<Double> losses =
        new ArrayList<>(IntStream.range(1, stretches.size()).mapToObj(this::lossBefore).toList());
    double left = allowance;
    while (!losses.isEmpty()) {
      int cheapest = losses.indexOf(Collections.min(losses));
      left -= losses.remove(cheapest);
      if (left < 0 && stretches.size() <= MOST) {
        return;
      }
      stretches.set(cheapest, stretches.get(cheapest).and(stretches.remove(cheapest + 1)));
      for (int gap = Math.max(0, cheapest - 1); gap <= cheapest && gap < losses.size(); gap++) {
        losses.set(gap, lossBefore(gap + 1));
      }
    }
  }

  private double lossBefore(int stretch) {
    return stretches.get(stretch - 1).lossWith(stretches.get(stretch));
  }

  private List<Interval> zones(Stretch stretch, double shift) {
    List<Interval> zones = new ArrayList<>();
    double before = stretch.surplus()[0] / stretch.audits()[0] - shift;
    double from = 0;
    for (int i = 1; i < grid.size(); i++) {
      double here = stretch.surplus()[i] / stretch.audits()[i] - shift;
      if (here > 0 != before > 0) {
        double exact =
            grid.node(i - 1) + (grid.node(i) - grid.node(i - 1)) * before / (before - here);
        double edge = Math.round(exact * 1e4) / 1e4;
        if (here <= 0) {
          add(zones, from, edge);
        }
        from = edge;
      }
      before = here;
    }
    if (before > 0) {
      add(zones, from, 1);
    }
    return List.copyOf(zones);
  }

  /** Rounding can leave a zone empty, or make it touch the one before. */
  private static void add(List<Interval> zones, double from, double to) {
    int last = zones.size() - 1;
    if (last >= 0 && (zones.get(last).high() == from || zones.size() == MOST_ZONES)) {
      zones.set(last, new Interval(zones.get(last).low(), to));
    } else if (from < to) {
      zones.add(new Interval(from, to));
    }
  }
}
