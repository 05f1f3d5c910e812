package org.taxlab.analysis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Draws points in proportion to their likelihood, by differential evolution Metropolis: a walker
 * proposes the difference of two others as its step, and so follows any ridge that they lie on.
 */
final class JointDraws {
  static final int COUNT = 256;

  private static final int WALKERS = 16;
  private static final int WARM_UP = 30;
  private static final int ROUNDS_APART = 6;
  private static final double JITTER = 0.01;
  private static final long SEED = 1;

  private JointDraws() {}

  static List<double[]> of(ToDoubleFunction<double[]> surface, List<Point> starts) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(SEED);
    Point[] walkers = new Point[WALKERS];
    Arrays.setAll(walkers, i -> starts.get(i * starts.size() / WALKERS));
    List<double[]> draws = new ArrayList<>();
    for (int round = 1; draws.size() < COUNT; round++) {
      for (int i = 0; i < WALKERS; i++) {
        double[] at = proposal(walkers, i, random);
        if (Arrays.stream(at).allMatch(unit -> unit >= 0 && unit <= 1)) {
          double height = surface.applyAsDouble(at);
          if (Math.log(random.nextDouble()) < height - walkers[i].height()) {
            walkers[i] = new Point(at, height);
          }
        }
        if (round > WARM_UP && round % ROUNDS_APART == 0) {
          draws.add(walkers[i].at());
        }
      }
    }
    return draws;
  }

  private static double[] proposal(Point[] walkers, int mover, UniformRandomProvider random) {
    double[] one = walkers[(mover + 1 + random.nextInt(WALKERS - 1)) % WALKERS].at();
    double[] other = walkers[(mover + 1 + random.nextInt(WALKERS - 1)) % WALKERS].at();
    double[] at = walkers[mover].at().clone();
    double part = random.nextDouble(0.3, 1.3) * 2.38 / Math.sqrt(2.0 * at.length);
    for (int k = 0; k < at.length; k++) {
      at[k] += part * (one[k] - other[k]) + random.nextDouble(-JITTER, JITTER);
    }
    return at;
  }
}
