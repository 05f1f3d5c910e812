package org.taxlab.model;

import java.util.List;

/** The setting that Mayr, Meddah and Tubikanec use throughout their paper. */
public final class PaperExample {
  public static final Economy ECONOMY =
      new Economy(List.of(10.0, 20.0, 30.0), List.of(0.1, 0.2, 0.3), List.of(1.0, 0.5), 1);

  /** The first initial state, which the paper uses unless it says otherwise. */
  public static final Matrix UNIFORM = evenSectors(1.0 / 3, 1.0 / 3, 1.0 / 3);

  /** The second initial state: everyone in the middle class. */
  public static final Matrix MIDDLE_CLASS = evenSectors(0, 1, 0);

  /** The third initial state. */
  public static final Matrix PEAKED = evenSectors(0.25, 0.5, 0.25);

  /** Audits against imitation at proportional rates, with γ = η = 1 and δ = ε = 0.1. */
  public static final Scenario COMBINED =
      new Scenario(
          "Audits against imitation",
          "",
          ECONOMY,
          UNIFORM,
          new Audit(Rate.PROPORTIONAL, 1, 0.1),
          new Imitation(Rate.PROPORTIONAL, 1, 0.1),
          List.of(),
          new RunSettings(100, 101, 10_000, 1).withDensityTimes(List.of(10.0, 20.0, 90.0, 100.0)));

  private PaperExample() {}

  private static Matrix evenSectors(double poor, double middle, double rich) {
    return Matrix.of(
        new double[] {poor / 2, poor / 2},
        new double[] {middle / 2, middle / 2},
        new double[] {rich / 2, rich / 2});
  }
}
