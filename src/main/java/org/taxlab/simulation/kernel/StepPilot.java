package org.taxlab.simulation.kernel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;

/**
 * Finds how long a step may be by measuring the global error over the whole horizon, once for all
 * paths: a few pilot paths are integrated with some step and with half of it.
 *
 * <p>Events leave the income classes alone, so what a path adds to the event-free flow is another
 * mix of sectors. The pilots therefore cover the extremes: everyone paying as much as any sector
 * does, everyone paying as little, and the whole population or half of it swinging between the two.
 */
final class StepPilot {
  /** A quarter of the promised 1e-7, since real paths are not the pilots. */
  private static final double TOLERANCE = 2.5e-8;

  /** Below this, the error is close enough to a power of the step to extrapolate. */
  private static final double TRUSTED_ERROR = 1e-3;

  /** The first trial step, as a share of the shortest time that anyone stays in a class. */
  private static final double TRIAL_STEP = 0.25;

  private static final int TRIAL_STEPS_PER_SWING = 8;

  private enum Mix {
    AS_GIVEN,
    HIGHEST,
    LOWEST,
    SWINGING,
    SWINGING_BY_HALVES
  }

  private static final List<Mix> MIXES = List.of(Mix.values());

  private static final int MOST_REMEMBERED = 512;

  /** Keeps what is remembered to a few megabytes. */
  private static final int MOST_NUMBERS_IN_KEY = 400;

  /** All that a step depends on. Audits and imitation, which most sliders move, are not in it. */
  private record Course(
      Economy economy,
      Matrix initial,
      List<Double> starts,
      List<List<Double>> taxRates,
      double horizon,
      int lanes,
      RungeKutta scheme) {}

  private static final Map<Course, Double> REMEMBERED = new ConcurrentHashMap<>();

  private final Scenario scenario;
  private final List<Regime> regimes;
  private final LaneEconomy economy;
  private final Cancellation cancellation;
  private final int lanes;
  private final double firstTrial;
  private final int highest;
  private final int lowest;

  StepPilot(Scenario scenario, LaneEconomy economy, Cancellation cancellation) {
    this.scenario = scenario;
    this.economy = economy;
    this.cancellation = cancellation;
    regimes = scenario.regimes();
    lanes = scenario.hasEvents() ? MIXES.size() : 1;
    firstTrial =
        Math.min(typicalRegime(), TRIAL_STEP / new Flow(scenario.economy()).turnoverBound());
    List<Double> compliance = scenario.economy().sectorCompliance();
    highest = compliance.indexOf(Collections.max(compliance));
    lowest = compliance.indexOf(Collections.min(compliance));
  }

  double longestStep(RungeKutta scheme) {
    if (economy.classes * (economy.groups + regimes.size()) > MOST_NUMBERS_IN_KEY) {
      return measure(scheme);
    }
    Course course =
        new Course(
            scenario.economy(),
            scenario.initial(),
            regimes.stream().map(Regime::start).toList(),
            regimes.stream().map(regime -> regime.economy().taxRates()).toList(),
            scenario.run().horizon(),
            lanes,
            scheme);
    Double step = REMEMBERED.get(course);
    if (step == null) {
      step = measure(scheme);
      if (REMEMBERED.size() >= MOST_REMEMBERED) {
        REMEMBERED.clear();
      }
      REMEMBERED.put(course, step);
    }
    return step;
  }

  private double measure(RungeKutta scheme) {
    double trial = firstTrial;
    double error = globalError(scheme, trial);
    while (error > TRUSTED_ERROR) {
      trial /= 2;
      error = globalError(scheme, trial);
    }
    return trial * Math.min(1, StrictMath.pow(TOLERANCE / error, 1.0 / scheme.order));
  }

  /** A reform cuts a step short. If it cut most trial steps, their error would be understated. */
  private double typicalRegime() {
    return scenario.run().horizon() / (regimes.size() == 1 ? 1 : 4 * regimes.size());
  }

  private double globalError(RungeKutta scheme, double trial) {
    RowPool pool = new RowPool(LaneStepper.paddedLanes(economy, lanes), 0);
    LaneStepper stepper = new LaneStepper(economy, scheme, lanes, pool);
    double[][] coarse = RunPlan.start(scenario, economy, pool.rows(economy.stateRows()));
    double[][] fine = RunPlan.start(scenario, economy, pool.rows(economy.stateRows()));
    double difference = 0;
    double nextSwing = 0;
    int swings = 0;
    for (int r = 0; r < regimes.size(); r++) {
      double start = regimes.get(r).start();
      double length = RunPlan.end(scenario, regimes, r) - start;
      double[] taxRates = LaneEconomy.toArray(regimes.get(r).economy().taxRates());
      for (long k = 0; k * trial < length; k++) {
        cancellation.check();
        if (start + k * trial >= nextSwing) {
          remix(coarse, swings);
          remix(fine, swings++);
          nextSwing += TRIAL_STEPS_PER_SWING * firstTrial;
        }
        double h = Math.min(trial, length - k * trial);
        advance(stepper, coarse, taxRates, h);
        advance(stepper, fine, taxRates, h / 2);
        advance(stepper, fine, taxRates, h / 2);
        difference = Math.max(difference, largestDifference(coarse, fine));
      }
    }
    // The finer solution still has 2^-order of the coarser one's error.
    return difference / (1 - Math.scalb(1.0, -scheme.order));
  }

  private void advance(LaneStepper stepper, double[][] x, double[] taxRates, double step) {
    Arrays.fill(stepper.step, 0, lanes, step);
    stepper.advance(x, taxRates, lanes);
  }

  private void remix(double[][] x, int swings) {
    for (int lane = 1; lane < lanes; lane++) {
      for (int j = 0; j < economy.classes; j++) {
        double share = 0;
        for (int a = 0; a < economy.sectors; a++) {
          share += x[economy.row(j, a)][lane];
          x[economy.row(j, a)][lane] = 0;
        }
        x[economy.row(j, paysMost(MIXES.get(lane), j, swings) ? highest : lowest)][lane] = share;
      }
    }
  }

  private static boolean paysMost(Mix mix, int classIndex, int swings) {
    return switch (mix) {
      case AS_GIVEN, HIGHEST -> true;
      case LOWEST -> false;
      case SWINGING -> swings % 2 == 0;
      case SWINGING_BY_HALVES -> (swings + classIndex) % 2 == 0;
    };
  }

  private double largestDifference(double[][] one, double[][] other) {
    double largest = 0;
    for (int row = 0; row < economy.groups; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        largest = Math.max(largest, Math.abs(one[row][lane] - other[row][lane]));
      }
    }
    return largest;
  }
}
