package org.taxlab.simulation.statistics;

/** A density at ascending points, with straight lines between them. */
@SuppressWarnings("ArrayRecordComponent")
public record DensityCurve(double[] grid, double[] density) {}
