package org.taxlab.simulation.kernel;

/** An explicit Runge–Kutta method. Each costs as many evaluations of the flow as its order. */
enum RungeKutta {
  /** Euler's method, with the population scaled back to 1 after each step. */
  CONSERVING_EULER(1),
  MIDPOINT(2),
  HEUN(3),
  CLASSICAL(4);

  final int order;

  RungeKutta(int order) {
    this.order = order;
  }
}
