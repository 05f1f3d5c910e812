package org.taxlab.simulation.kernel;

import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Rate;
import org.taxlab.model.Regime;

/** A regime's audits and imitation, with what every event asks of them worked out in advance. */
final class EventRules {
  final Audit audit;
  private final Imitation imitation;
  final boolean targeted;
  private final JumpSize[] sizes;
  private final double constantAudits;
  private final double auditsPerEvader;
  private final double constantImitations;
  private final double imitationsPerComplier;

  EventRules(Regime regime) {
    audit = regime.audit();
    imitation = regime.imitation();
    targeted = !audit.classWeights().isEmpty();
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
    return constantAudits + auditsPerEvader * evadingShare;
  }

  double imitationRate(double compliantShare) {
    return constantImitations + imitationsPerComplier * compliantShare;
  }

  boolean sameAs(EventRules other) {
    return audit.equals(other.audit) && imitation.equals(other.imitation);
  }
}
