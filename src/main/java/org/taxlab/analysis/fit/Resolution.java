package org.taxlab.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.law.ShareRules;

/** Chooses a grid that is fine beside the history's moves, its noise and the scenario's jumps. */
final class Resolution {
  private static final int COARSEST = 256;
  static final int FINEST = 4096;

  /** Random jump sizes make a step's work grow with the square of the cells. */
  private static final int FINEST_FOR_WIDE_JUMPS = 512;

  private static final double CELLS_PER_MOVE = 6;
  private static final double CELLS_PER_NOISE = 2;
  private static final double CELLS_PER_JUMP = 3;

  private Resolution() {}

  static int cells(
      List<Observation> history, Gauge gauge, ShareRules rules, @Nullable Double noise) {
    double[] shares = history.stream().mapToDouble(seen -> gauge.share(seen.value())).toArray();
    double usual = Arrays.stream(shares).average().orElseThrow();
    double move =
        Math.sqrt(
            IntStream.range(1, shares.length)
                .mapToDouble(i -> Math.pow(shares[i] - shares[i - 1], 2))
                .average()
                .orElseThrow());
    double width =
        DoubleStream.of(
                move / CELLS_PER_MOVE,
                rules.reach() * rules.audit().effectiveness().mean() * (1 - usual) / CELLS_PER_JUMP,
                rules.imitation().strength().mean() * usual / CELLS_PER_JUMP)
            .filter(each -> each > 0)
            .min()
            .orElse(1);
    int cells = COARSEST;
    while (cells * width < 1 && cells < (rules.isWide() ? FINEST_FOR_WIDE_JUMPS : FINEST)) {
      cells *= 2;
    }
    while (noise != null && cells * noise < CELLS_PER_NOISE * gauge.span() && cells < FINEST) {
      cells *= 2;
    }
    return cells;
  }

  /** Below the width of a cell, the likelihood would depend on where the nodes happen to lie. */
  static double leastNoise(Gauge gauge, int cells) {
    return gauge.span() / cells;
  }
}
