package org.taxlab.simulation.kernel;

/** Lets whoever started a long computation stop it. */
@FunctionalInterface
public interface Cancellation {

  /** Throws if the work is no longer wanted. */
  void check();
}
