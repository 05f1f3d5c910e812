package org.taxlab.analysis.paper;

import java.util.List;
import org.taxlab.model.Scenario;

/**
 * Ways to share out one level of evasion over three sectors of equal size, the first of them
 * honest. The level is the mean over sectors of the share of tax that is withheld.
 */
public enum EvasionSpread {
  /** Both other sectors withhold the same. */
  EVEN(1.5, 1.5),
  /** The third sector withholds twice as much as the second. */
  GRADED(1, 2),
  /** The third sector does all the evading. */
  CONCENTRATED(0, 3);

  private final double second;
  private final double third;

  EvasionSpread(double second, double third) {
    this.second = second;
    this.third = third;
  }

  /** The scenario's flow with this level of evasion, which is at most a third. */
  public Scenario apply(Scenario threeSectors, double level) {
    List<Double> compliance = List.of(1.0, paid(second * level), paid(third * level));
    return threeSectors
        .withoutEvents()
        .withEconomy(threeSectors.economy().withSectorCompliance(compliance));
  }

  /** Rounded, so that a form shows 0.7 and not 0.7000000000000001. */
  private static double paid(double withheld) {
    return Math.rint(1e12 * (1 - withheld)) / 1e12;
  }
}
