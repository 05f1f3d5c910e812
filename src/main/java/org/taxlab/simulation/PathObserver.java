package org.taxlab.simulation;

/** Watches the paths of one block. The arrays that it is shown are reused afterwards. */
@FunctionalInterface
interface PathObserver {

  /** All paths have reached the plan's time with this index. Times come in order. */
  void atTime(int timeIndex, LaneSeries series);

  /** The path in {@code lane} has reached an event, which has not changed it yet. */
  default void beforeEvent(PathBlock block, int lane) {}

  /** The event has happened. */
  default void afterEvent(PathBlock block, int lane) {}
}
