package org.taxlab.model;

/**
 * The share of people that one event moves: fixed, or drawn anew each time. The {@link Audit} or
 * {@link Imitation} that holds it checks it, so that a refusal names the right field.
 */
public sealed interface JumpSize {

  double mean();

  /** Always the same share. */
  record Fixed(double value) implements JumpSize {
    @Override
    public double mean() {
      return value;
    }
  }

  /** Uniformly distributed between two shares. */
  record Uniform(double min, double max) implements JumpSize {
    @Override
    public double mean() {
      return (min + max) / 2;
    }
  }

  /** Beta distributed. */
  record Beta(double alpha, double beta) implements JumpSize {
    @Override
    public double mean() {
      return alpha / (alpha + beta);
    }
  }
}
