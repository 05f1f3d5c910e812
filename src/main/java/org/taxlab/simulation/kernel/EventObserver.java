package org.taxlab.simulation.kernel;

/** Also watches each event, which a block spares itself for any other observer. */
public interface EventObserver extends PathObserver {

  /** The path in {@code lane} has reached an event, which has not changed it yet. */
  default void beforeEvent(PathBlock block, int lane) {}

  /** The event has happened. */
  void afterEvent(PathBlock block, int lane);
}
