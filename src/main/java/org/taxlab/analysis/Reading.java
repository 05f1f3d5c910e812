package org.taxlab.analysis;

import java.io.Serializable;

/**
 * The mean of a series at the horizon, and how well it is known.
 *
 * @param mean NaN where the series is undefined
 * @param standardError 0 without random events, and NaN with a single random path
 * @param sd how much single paths vary
 */
public record Reading(double mean, double standardError, double sd) implements Serializable {
  public static final Reading UNDEFINED = new Reading(Double.NaN, Double.NaN, Double.NaN);
}
