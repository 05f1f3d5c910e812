package org.taxlab.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * How long, how often and by which method a scenario is simulated.
 *
 * @param densityTimes empty for the horizon alone
 * @param step used by {@link Method#PAPER} only
 */
public record RunSettings(
    double horizon,
    int samples,
    int paths,
    long seed,
    List<Double> densityTimes,
    Method method,
    double step) {

  public static final double DEFAULT_STEP = 0.01;

  static final Group SHAPE =
      new Group(
          RunSettings.class,
          Field.number(Quantity.HORIZON),
          Field.number(Quantity.SAMPLES).defaulted(101),
          Field.number(Quantity.PATHS).defaulted(10_000),
          Field.of(
                  "seed",
                  "Seed",
                  "The same seed always gives the same random histories.",
                  new Shape.Whole())
              .defaulted(1L),
          Field.numbers(Quantity.DENSITY_TIME, Axis.FREE).optional(List.of()),
          Field.choice(
                  "method",
                  "Method",
                  "The paper's method moves in small fixed steps. It agrees, but is slower.",
                  Method.class)
              .optional(Method.EXACT),
          Field.number(Quantity.STEP).optional(DEFAULT_STEP));

  public RunSettings {
    densityTimes = List.copyOf(densityTimes);
    Checks checks = new Checks();
    checks.inRange(Quantity.HORIZON, horizon);
    checks.inRange(Quantity.SAMPLES, samples);
    checks.inRange(Quantity.PATHS, paths);
    checks.inRange(Quantity.STEP, step);
    for (int i = 0; i < densityTimes.size() && Quantity.HORIZON.allows(horizon); i++) {
      double time = densityTimes.get(i);
      if (!Quantity.DENSITY_TIME.allows(time) || time > horizon) {
        checks.fail(
            Checks.element(Quantity.DENSITY_TIME.path(), i),
            time,
            "must be between 0 and the horizon (" + Problem.number(horizon) + ")");
      }
    }
    checks.throwIfAny();
  }

  /** The exact method, with densities at the horizon. */
  public RunSettings(double horizon, int samples, int paths, long seed) {
    this(horizon, samples, paths, seed, List.of(), Method.EXACT, DEFAULT_STEP);
  }

  /** The output grid: evenly spaced, 0 and the horizon included. */
  public double[] times() {
    double[] times = new double[samples];
    // One division of whole numbers rounds once, so a third of 0.3 is 0.1 and not just below it.
    BigDecimal decimal = BigDecimal.valueOf(horizon).stripTrailingZeros();
    int places = Math.max(0, decimal.scale());
    double digits = decimal.movePointRight(places).doubleValue();
    double divisor = BigDecimal.valueOf(samples - 1).movePointRight(places).doubleValue();
    for (int i = 0; i < samples - 1; i++) {
      times[i] = digits * i / divisor;
    }
    times[samples - 1] = horizon;
    return times;
  }

  /** The times at which densities are estimated, ascending and each once. */
  public double[] effectiveDensityTimes() {
    // Adding 0.0 turns -0.0 into 0.0, which would otherwise count as another time.
    return densityTimes.isEmpty()
        ? new double[] {horizon}
        : densityTimes.stream().mapToDouble(time -> time + 0.0).sorted().distinct().toArray();
  }

  /** A copy with another horizon, without the density times that lie beyond it. */
  public RunSettings withHorizon(double changed) {
    List<Double> kept = densityTimes.stream().filter(time -> time <= changed).toList();
    return new RunSettings(changed, samples, paths, seed, kept, method, step);
  }

  public RunSettings withSamples(int changed) {
    return new RunSettings(horizon, changed, paths, seed, densityTimes, method, step);
  }

  public RunSettings withPaths(int changed) {
    return new RunSettings(horizon, samples, changed, seed, densityTimes, method, step);
  }

  public RunSettings withSeed(long changed) {
    return new RunSettings(horizon, samples, paths, changed, densityTimes, method, step);
  }

  public RunSettings withDensityTimes(List<Double> changed) {
    return new RunSettings(horizon, samples, paths, seed, changed, method, step);
  }

  public RunSettings withMethod(Method changed, double changedStep) {
    return new RunSettings(horizon, samples, paths, seed, densityTimes, changed, changedStep);
  }
}
