package org.taxlab.questions.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.fit.FitResult;

/**
 * Two parameters that the history ties to each other more closely than it fixes either.
 *
 * @param ratio whether they rise together, so that their ratio is known, or else their product
 * @param known where 95% of the draws put that ratio or product
 */
record Ridge(int first, int second, boolean ratio, Interval known) {
  private static final double TIED = 0.6;

  static List<Ridge> all(FitResult result) {
    List<Ridge> ridges = new ArrayList<>();
    for (int first = 0; first < result.values().size(); first++) {
      for (int second = first + 1; second < result.values().size(); second++) {
        double[] one = result.drawsOf(first);
        double[] other = result.drawsOf(second);
        double correlation = new SpearmansCorrelation().correlation(one, other);
        if (Math.abs(correlation) > TIED) {
          boolean ratio = correlation > 0;
          double[] joined = new double[one.length];
          Arrays.setAll(joined, i -> ratio ? one[i] / other[i] : one[i] * other[i]);
          Interval known =
              new Interval(StatUtils.percentile(joined, 2.5), StatUtils.percentile(joined, 97.5));
          ridges.add(new Ridge(first, second, ratio, known));
        }
      }
    }
    return ridges;
  }
}
