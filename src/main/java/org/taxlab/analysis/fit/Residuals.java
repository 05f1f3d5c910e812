package org.taxlab.analysis.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.special.Gamma;
import org.taxlab.analysis.law.ShareChain;

/**
 * How each reading after the first compares with what the fit expected of it from those before.
 *
 * @param expected the means of those forecasts
 * @param scores independent and standard normal, if the model is right
 */
public record Residuals(List<Double> expected, List<Double> scores) {
  /** Of each of the four tests, so that about 4% of true models at most are called poor. */
  private static final double LEVEL = 0.01;

  private static final int MOST_LAGS = 3;

  /** A way in which the scores are not what chance would give. */
  public enum Flaw {
    ONE_SIDED,
    TOO_WIDE,
    TOO_NARROW,
    PATTERNED,
    OUTLIER
  }

  public List<Flaw> flaws() {
    int count = scores.size();
    double sum = scores.stream().mapToDouble(score -> score).sum();
    double spread = beyond(scores.stream().mapToDouble(score -> score * score).sum(), count);
    int lags = Math.max(1, Math.min(MOST_LAGS, count / 5));
    Map<Flaw, Double> chances = new EnumMap<>(Flaw.class);
    chances.put(Flaw.ONE_SIDED, beyond(sum * sum / count, 1));
    chances.put(Flaw.TOO_WIDE, 2 * spread);
    chances.put(Flaw.TOO_NARROW, 2 * (1 - spread));
    chances.put(Flaw.PATTERNED, beyond(ljungBox(sum / count, lags), lags));
    chances.put(Flaw.OUTLIER, count * beyond(Math.pow(scores.get(worst()), 2), 1));
    chances.values().removeIf(chance -> chance >= LEVEL);
    return List.copyOf(chances.keySet());
  }

  /** The position of the score that is furthest out. */
  public int worst() {
    return scores.indexOf(Collections.max(scores, Comparator.comparingDouble(Math::abs)));
  }

  private double ljungBox(double mean, int lags) {
    double[] centred = scores.stream().mapToDouble(score -> score - mean).toArray();
    int count = centred.length;
    double squares = ShareChain.dot(centred, centred);
    double sum = 0;
    for (int lag = 1; lag <= lags && squares > 0; lag++) {
      double products = ShareChain.dot(Arrays.copyOfRange(centred, lag, count), centred);
      sum += Math.pow(products / squares, 2) / (count - lag);
    }
    return count * (count + 2.0) * sum;
  }

  /** The upper tail of the chi-squared distribution. */
  private static double beyond(double statistic, int freedom) {
    return Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2);
  }
}
