package org.taxlab.analysis;

/**
 * Finds a weight for each payer's row of the payment matrix such that as many people move up across
 * each class boundary as move down.
 *
 * <p>Every move down from one class pays for moves up across some boundaries: directly for the
 * recipient, and for everyone through the tax that is handed back. Those proportions are the
 * transition matrix of a Markov chain on the boundaries, and balanced flows are its stationary law.
 */
final class PayerWeights {
  private PayerWeights() {}

  /**
   * Returns the weights up to a common factor; the poorest class, which never pays, gets 0. Some
   * other weight is 0 or not finite when the payments do not link all the classes.
   *
   * @param shares each class's share of the population
   * @param taxedShares each class's share times the tax rate that it really pays
   */
  static double[] balancing(double[][] payments, double[] shares, double[] taxedShares) {
    int boundaries = shares.length - 1;
    double[][] transitions = new double[boundaries][boundaries];
    double[] movesDown = new double[boundaries];
    for (int from = 0; from < boundaries; from++) {
      double[] payer = payments[from + 1];
      double tax = 0;
      for (int l = 0; l < boundaries; l++) {
        tax += payer[l] * taxedShares[l];
      }
      for (int to = 0; to < boundaries; to++) {
        transitions[from][to] =
            payer[to] * Math.max(0, shares[to] - taxedShares[to]) + tax * shares[to];
        movesDown[from] += transitions[from][to];
      }
      for (int to = 0; to < boundaries; to++) {
        transitions[from][to] /= movesDown[from];
      }
    }
    double[] flows = stationaryLaw(transitions);
    double[] weights = new double[shares.length];
    for (int b = 0; b < boundaries; b++) {
      weights[b + 1] = flows[b] / (movesDown[b] * shares[b + 1]);
    }
    return weights;
  }

  /**
   * State reduction after Grassmann, Taksar and Heyman, in place. Unlike a general linear solver it
   * never subtracts, so the flow of a class of one in a million is as accurate as any other.
   */
  private static double[] stationaryLaw(double[][] chain) {
    for (int last = chain.length - 1; last > 0; last--) {
      double leaving = 0;
      for (int j = 0; j < last; j++) {
        leaving += chain[last][j];
      }
      for (int i = 0; i < last; i++) {
        chain[i][last] /= leaving;
        for (int j = 0; j < last; j++) {
          chain[i][j] += chain[i][last] * chain[last][j];
        }
      }
    }
    double[] law = new double[chain.length];
    law[0] = 1;
    for (int j = 1; j < law.length; j++) {
      for (int i = 0; i < j; i++) {
        law[j] += law[i] * chain[i][j];
      }
    }
    return law;
  }
}
