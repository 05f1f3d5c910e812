package org.taxlab.model;

/** How paths are computed. */
public enum Method {
  /** Exact jump times, with the flow kept within 1e-7 of the true solution. */
  EXACT,
  /** Thinning with the conserving Euler method. */
  PAPER
}
