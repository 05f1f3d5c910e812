package org.taxlab.model;

import java.util.List;

/**
 * Random audits, each of which makes a share of the evaders compliant.
 *
 * @param classWeights multiplies the effectiveness in each class; empty when all are audited alike
 * @param cost per head, of one audit of everyone
 * @param response a factor on the rate, by the compliant share
 * @param yearsBack how many years of evaded tax an audit recovers; it needs {@link Accounts}
 * @param fine as a share of the tax recovered
 */
public record Audit(
    Rate rate,
    double intensity,
    JumpSize effectiveness,
    List<Double> classWeights,
    double cost,
    Response response,
    double yearsBack,
    double fine) {

  static final Group SHAPE =
      new Group(
          Audit.class,
          Field.choice(
              "rate",
              "Audit rate",
              "At a proportional rate, audits grow rarer as fewer people evade.",
              Rate.class),
          Field.number(Quantity.AUDIT_INTENSITY).slider(5),
          Field.size(Quantity.AUDIT_EFFECTIVENESS).slider(1),
          Field.numbers(Quantity.AUDIT_CLASS_WEIGHT, Axis.CLASS)
              .switched("Target audits by class", 1.0),
          Field.number(Quantity.AUDIT_COST).optional(0.0),
          Field.number(Quantity.AUDIT_YEARS_BACK).optional(0.0),
          Field.number(Quantity.AUDIT_FINE).optional(0.0),
          Field.response("Audit response"));

  public Audit {
    classWeights = List.copyOf(classWeights);
    Checks checks = new Checks();
    checks.inRange(Quantity.AUDIT_INTENSITY, intensity);
    checks.inRange(Quantity.AUDIT_EFFECTIVENESS, effectiveness);
    checks.allInRange(Quantity.AUDIT_CLASS_WEIGHT, classWeights);
    checks.inRange(Quantity.AUDIT_COST, cost);
    checks.inRange(Quantity.AUDIT_YEARS_BACK, yearsBack);
    checks.inRange(Quantity.AUDIT_FINE, fine);
    response.check("audit.response", checks);
    checks.throwIfAny();
  }

  /** Audits that recover nothing. */
  public Audit(
      Rate rate,
      double intensity,
      JumpSize effectiveness,
      List<Double> classWeights,
      double cost,
      Response response) {
    this(rate, intensity, effectiveness, classWeights, cost, response, 0, 0);
  }

  /** Audits whose rate has no response curve. */
  public Audit(
      Rate rate, double intensity, JumpSize effectiveness, List<Double> classWeights, double cost) {
    this(rate, intensity, effectiveness, classWeights, cost, Response.NONE);
  }

  /** Audits as in the paper: of fixed effectiveness, untargeted and free. */
  public Audit(Rate rate, double intensity, double effectiveness) {
    this(rate, intensity, new JumpSize.Fixed(effectiveness), List.of(), 0);
  }

  /** The weight of the class counted from 0. */
  public double weight(int index) {
    return classWeights.isEmpty() ? 1 : classWeights.get(index);
  }

  public Audit withIntensity(double changed) {
    return new Audit(rate, changed, effectiveness, classWeights, cost, response, yearsBack, fine);
  }

  public Audit withEffectiveness(JumpSize changed) {
    return new Audit(rate, intensity, changed, classWeights, cost, response, yearsBack, fine);
  }

  public Audit withClassWeights(List<Double> changed) {
    return new Audit(rate, intensity, effectiveness, changed, cost, response, yearsBack, fine);
  }

  public Audit withCost(double changed) {
    return new Audit(
        rate, intensity, effectiveness, classWeights, changed, response, yearsBack, fine);
  }

  public Audit withResponse(Response changed) {
    return new Audit(rate, intensity, effectiveness, classWeights, cost, changed, yearsBack, fine);
  }

  public Audit withRecovery(double years, double fineShare) {
    return new Audit(
        rate, intensity, effectiveness, classWeights, cost, response, years, fineShare);
  }

  /** The back tax and fine for each unit of yearly evasion that an audit ends. */
  public double recoveryFactor() {
    return yearsBack * (1 + fine);
  }
}
