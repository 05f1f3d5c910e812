package org.taxlab.analysis.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.taxlab.simulation.Workers;

/**
 * The compliant share on a grid, under fixed rules. It moves a distribution by uniformisation: as a
 * Poisson number of steps of a discrete chain, which has no error in time and no negative mass.
 */
public final class ShareChain {

  /** Steps expected in one stride; e to minus this must not underflow. */
  private static final double LONGEST_STRIDE = 400;

  private static final double NEGLIGIBLE = 1e-14;

  /** Mass below this is dropped, since arithmetic on subnormal numbers is very slow. */
  private static final double VANISHING = 1e-200;

  final ShareGrid grid;
  final JumpKernel audits;
  final JumpKernel imitations;
  final double[] auditRates;
  final double[] imitationRates;
  private final double pace;

  public ShareChain(ShareGrid grid, ShareRules rules) {
    this(grid, rules, grid.each(rules::auditRate));
  }

  /** The same rules, with audits at these rates instead of their own. */
  public ShareChain(ShareGrid grid, ShareRules rules, double[] auditRates) {
    this.grid = grid;
    this.auditRates = auditRates;
    audits = grid.audits(rules);
    imitations = grid.imitations(rules);
    imitationRates = grid.each(rules::imitationRate);
    pace =
        IntStream.range(0, grid.size())
            .mapToDouble(i -> auditRates[i] + imitationRates[i])
            .max()
            .orElse(0);
  }

  /**
   * A distribution some time later.
   *
   * @param timeAt the mean time spent at each node on the way
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Passage(double[] mass, double[] timeAt) {}

  public Passage advance(double[] mass, double duration, Workers workers) {
    double[] timeAt = new double[mass.length];
    if (pace * duration == 0) {
      Arrays.setAll(timeAt, i -> duration * mass[i]);
      return new Passage(mass, timeAt);
    }
    double strides = Math.ceil(pace * duration / LONGEST_STRIDE);
    double[] now = mass;
    for (long stride = 0; stride < strides; stride++) {
      now = stride(now, pace * duration / strides, timeAt, workers);
    }
    return new Passage(now, timeAt);
  }

  /** The mean number of audits in a passage. */
  public double auditsIn(Passage passage) {
    return dot(passage.timeAt(), auditRates);
  }

  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** About how many steps a passage takes, with the tail of the Poisson distribution. */
  public static double steps(double rate, double duration) {
    double mean = rate * duration;
    return mean + 8 * Math.sqrt(mean * Math.max(1, mean / LONGEST_STRIDE)) + 5;
  }

  private double[] stride(double[] start, double meanSteps, double[] timeAt, Workers workers) {
    double[] end = new double[start.length];
    double[] current = start.clone();
    double[] next = new double[start.length];
    double chance = Math.exp(-meanSteps);
    double more = -Math.expm1(-meanSteps);
    for (int steps = 0; ; steps++) {
      for (int i = 0; i < end.length; i++) {
        end[i] += chance * current[i];
        timeAt[i] += more / pace * current[i];
      }
      if (steps > meanSteps && chance < NEGLIGIBLE) {
        return end;
      }
      workers.checkCancelled();
      step(current, next);
      double[] swapped = current;
      current = next;
      next = swapped;
      chance *= meanSteps / (steps + 1);
      more = Math.max(0, more - chance);
    }
  }

  private void step(double[] mass, double[] into) {
    Arrays.fill(into, 0);
    for (int i = 0; i < mass.length; i++) {
      if (mass[i] > VANISHING) {
        double perRate = mass[i] / pace;
        into[i] += perRate * (pace - (auditRates[i] + imitationRates[i]));
        audits.scatter(i, perRate * auditRates[i], into, 0);
        imitations.scatter(i, perRate * imitationRates[i], into, 0);
      }
    }
  }
}
