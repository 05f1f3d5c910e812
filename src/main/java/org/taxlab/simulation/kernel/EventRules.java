package org.taxlab.simulation.kernel;

import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Rate;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;

/** A regime's audits and imitation, with what every event asks of them worked out in advance. */
final class EventRules {
  final Audit audit;
  private final Imitation imitation;
  final boolean targeted;
  private final boolean responds;
  private final JumpSize[] sizes;
  private final double constantAudits;
  private final double auditsPerEvader;
  private final double constantImitations;
  private final double imitationsPerComplier;

  EventRules(Regime regime) {
    audit = regime.audit();
    imitation = regime.imitation();
    targeted = !audit.classWeights().isEmpty();
    responds =
        !audit.response().equals(Response.NONE) || !imitation.response().equals(Response.NONE);
    sizes = new JumpSize[] {imitation.strength(), audit.effectiveness()};
    constantAudits = audit.rate() == Rate.CONSTANT ? audit.intensity() : 0;
    auditsPerEvader = audit.intensity() - constantAudits;
    constantImitations = imitation.rate() == Rate.CONSTANT ? imitation.intensity() : 0;
    imitationsPerComplier = imitation.intensity() - constantImitations;
  }

  /** The size of an audit for 1, and of an imitation for 0. */
  JumpSize size(int audits) {
    return sizes[audits];
  }

  double auditRate(double evadingShare) {
    double rate = constantAudits + auditsPerEvader * evadingShare;
    return responds ? rate * audit.response().at(1 - evadingShare) : rate;
  }

  double imitationRate(double compliantShare) {
    double rate = constantImitations + imitationsPerComplier * compliantShare;
    return responds ? rate * imitation.response().at(compliantShare) : rate;
  }

  /** Both rates together if each reaches this share of people, and each curve is at its peak. */
  double peakRate(double exposedShare) {
    return (constantAudits + auditsPerEvader * exposedShare) * audit.response().peak()
        + (constantImitations + imitationsPerComplier * exposedShare) * imitation.response().peak();
  }

  boolean sameAs(EventRules other) {
    return audit.equals(other.audit) && imitation.equals(other.imitation);
  }
}
