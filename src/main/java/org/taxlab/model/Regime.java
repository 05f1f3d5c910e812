package org.taxlab.model;

/**
 * The rules in force from {@code start} until the next reform. An absent mechanism appears here
 * with intensity 0.
 */
public record Regime(double start, Economy economy, Audit audit, Imitation imitation) {

  Regime after(Change change) {
    return new Regime(
        change.at(),
        change.taxRates().isEmpty() ? economy : economy.withTaxRates(change.taxRates()),
        change.audit() != null ? change.audit() : audit,
        change.imitation() != null ? change.imitation() : imitation);
  }

  /** The most events that can be expected in a unit of time, in any state. */
  double eventRateBound() {
    return audit.intensity() + imitation.intensity();
  }
}
