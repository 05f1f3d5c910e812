package org.taxlab.jobs;

import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** A long computation that knows nothing of what started it. */
@FunctionalInterface
public interface Job<T> {

  /** Blocks until the result is there. Heavy work belongs in slices given to {@code workers}. */
  T compute(Workers workers, ProgressListener<T> progress);
}
