package org.taxlab.analysis.fit;

import java.util.List;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.model.Scenario;

/**
 * What a history says of the parameters.
 *
 * @param scenario with the best values, starting at the last observation
 * @param noiseAtFloor whether a fitted noise is as small as the grid allows
 * @param gridError how far the log-likelihood moves on a grid twice as fine
 * @param draws values of all the parameters together, in proportion to their likelihood
 * @param past what the best values expect, from the first observation alone
 * @param ahead what the draws expect, from the last observation to the horizon
 */
public record FitResult(
    List<Value> values,
    double noise,
    boolean noiseAtFloor,
    double logLikelihood,
    double gridError,
    Scenario scenario,
    Residuals residuals,
    List<List<Double>> draws,
    List<Band> past,
    List<Band> ahead) {

  /** A parameter's best value, and its 95% interval within the searched range. */
  public record Value(ParameterRange range, double best, Interval interval) {
    public boolean openBelow() {
      return interval.low() <= range.from();
    }

    public boolean openAbove() {
      return interval.high() >= range.to();
    }

    public boolean bounded() {
      return !openBelow() && !openAbove();
    }
  }

  /** The draws of one parameter. */
  public double[] drawsOf(int parameter) {
    return draws.stream().mapToDouble(draw -> draw.get(parameter)).toArray();
  }
}
