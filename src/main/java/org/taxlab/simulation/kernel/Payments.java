package org.taxlab.simulation.kernel;

/** Multiplies by the matrix of payment probabilities, in all lanes at once. */
interface Payments {

  /** Hears of each class, from the richest down, while its sums are still in the nearest cache. */
  default void addClass(int j, LaneTrade trade, int lanes) {}

  /**
   * Fills in {@code receiving}, {@code paying} and {@code collected} from {@code classShare} and
   * {@code taxed}, each multiplied by its lane's {@code duration}.
   */
  void apply(LaneTrade trade, double[] duration, int lanes);
}
