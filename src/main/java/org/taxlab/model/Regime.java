package org.taxlab.model;

/**
 * The rules in force from {@code start} until a reform begins or ends. An absent mechanism appears
 * here with intensity 0.
 */
public record Regime(double start, Economy economy, Audit audit, Imitation imitation) {

  static final Group SHAPE =
      new Group(
          Regime.class,
          Field.of("start", "", "", new Shape.Amount(Quantity.CHANGE_TIME)),
          Field.of("audit", "", "", Audit.SHAPE),
          Field.of("imitation", "", "", Imitation.SHAPE),
          Field.of("economy", "", "", Economy.SHAPE));

  /** The most events that can be expected in a unit of time, in any state. */
  double eventRateBound() {
    return audit.intensity() + imitation.intensity();
  }
}
