package org.taxlab.simulation;

/** The two things that move people between sectors. */
public enum EventKind {
  AUDIT,
  IMITATION
}
