package org.taxlab.simulation.kernel;

/** The operations that a {@link RungeKutta} step is made of, on three states of the same lanes. */
interface Stages {
  /** The state that the step moves. */
  int X = 0;

  int FIRST = 1;
  int SECOND = 2;

  /**
   * {@code out = base + weight·step·f(at)}, with a step for each lane. Either {@code out} is {@code
   * base}, or it is not {@code at}.
   */
  void stage(int out, int base, double weight, int at);

  /** {@code X += share·(FIRST - X)}. */
  void moveTowardFirst(double share);

  /** {@code X = SECOND + (FIRST - X)/2}, and the old {@code X} takes the place of {@code FIRST}. */
  void foldMidpoints();
}
