package org.taxlab.simulation.kernel;

/** Takes the steps of the flow. All kernels round alike, so any may take any step. */
interface FlowKernel {
  /**
   * Advances the first {@code lanes} of {@code x}, each by its own step. It may go on into the rest
   * of the rows, where the steps must be 0.
   */
  void advance(RungeKutta scheme, double[][] x, double[] taxRates, double[] step, int lanes);
}
