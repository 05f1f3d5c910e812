package org.taxlab.analysis;

import java.io.Serializable;

/**
 * The mean of a series at the horizon, and how well it is known.
 *
 * @param mean NaN where the series is undefined
 * @param standardError 0 without random events, and NaN with a single random path
 */
public record Reading(double mean, double standardError) implements Serializable {}
