package org.taxlab.simulation.kernel;

/** The largest relative change seen in the two totals that the model keeps. */
public record Drift(double population, double income) {
  public static final Drift NONE = new Drift(0, 0);

  public Drift worst(Drift other) {
    return new Drift(Math.max(population, other.population), Math.max(income, other.income));
  }
}
