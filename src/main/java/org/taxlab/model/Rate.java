package org.taxlab.model;

/** How the frequency of an event depends on the population. */
public enum Rate {
  /** Audits in proportion to the evading share, imitations to the compliant share. */
  PROPORTIONAL,
  /** The intensity itself, whatever the state. */
  CONSTANT
}
