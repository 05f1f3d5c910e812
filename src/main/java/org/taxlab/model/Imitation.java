package org.taxlab.model;

/** Random waves of imitation, each of which moves a share of every sector into the next one. */
public record Imitation(Rate rate, double intensity, JumpSize strength, Response response) {

  static final Group SHAPE =
      new Group(
          Imitation.class,
          Field.choice(
              "rate",
              "Imitation rate",
              "At a proportional rate, imitation grows rarer as fewer people comply.",
              Rate.class),
          Field.number(Quantity.IMITATION_INTENSITY).slider(5),
          Field.size(Quantity.IMITATION_STRENGTH).slider(1),
          Field.response("Imitation response"));

  public Imitation {
    Checks checks = new Checks();
    checks.inRange(Quantity.IMITATION_INTENSITY, intensity);
    checks.inRange(Quantity.IMITATION_STRENGTH, strength);
    response.check("imitation.response", checks);
    checks.throwIfAny();
  }

  /** Imitation whose rate has no response curve. */
  public Imitation(Rate rate, double intensity, JumpSize strength) {
    this(rate, intensity, strength, Response.NONE);
  }

  /** Imitation of fixed strength, as in the paper. */
  public Imitation(Rate rate, double intensity, double strength) {
    this(rate, intensity, new JumpSize.Fixed(strength));
  }

  Imitation withIntensity(double changed) {
    return new Imitation(rate, changed, strength, response);
  }

  public Imitation withResponse(Response changed) {
    return new Imitation(rate, intensity, strength, changed);
  }
}
