package org.taxlab.simulation.kernel;

/** Watches the paths of one block. The arrays that it is shown are reused afterwards. */
@FunctionalInterface
public interface PathObserver {

  /** All paths have reached the plan's time with this index. Times come in order. */
  void atTime(int timeIndex, LaneSeries series);
}
