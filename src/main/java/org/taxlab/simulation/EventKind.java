package org.taxlab.simulation;

import org.taxlab.simulation.kernel.PathEvents;

/** The two things that move people between sectors. */
public enum EventKind {
  AUDIT,
  IMITATION;

  /** The kind of the path's next event. */
  static EventKind dueOn(PathEvents path) {
    return path.auditsDue() == 1 ? AUDIT : IMITATION;
  }
}
