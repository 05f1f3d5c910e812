package org.taxlab.simulation;

/** Multiplies by the matrix of payment probabilities, in all lanes at once. */
interface Payments {

  /**
   * Fills in {@code receiving}, {@code paying} and {@code collected} from {@code classShare} and
   * {@code taxed}, each multiplied by its lane's {@code duration}.
   */
  void apply(LaneTrade trade, double[] duration, int lanes);
}
