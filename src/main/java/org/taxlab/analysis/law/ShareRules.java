package org.taxlab.analysis.law;

import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Rate;
import org.taxlab.model.Regime;

/**
 * What one regime does to the compliant share {@code c}: an audit takes it to {@code c + δ(1 − c)},
 * and an imitation to {@code (1 − ε)c}.
 *
 * @param reach the audits' weight in every class, which multiplies their effectiveness
 */
public record ShareRules(Audit audit, Imitation imitation, double reach) {

  private static final double WIDE_SPREAD = 0.2;
  private static final double WORK_OF_NODE = 15;
  private static final double WORK_OF_WEIGHT = 0.7;

  /** Where classes are audited unequally, their mean weight stands in, which is not exact. */
  public static ShareRules of(Regime regime, Matrix population) {
    double reach = 0;
    for (int j = 0; j < population.rows(); j++) {
      reach += population.rowSum(j) * regime.audit().weight(j);
    }
    return new ShareRules(
        regime.audit(),
        regime.imitation(),
        isAlike(regime.audit()) ? regime.audit().weight(0) : reach);
  }

  /** Whether the share is a Markov process under these audits. */
  public static boolean isAlike(Audit audit) {
    return audit.intensity() == 0 || audit.classWeights().stream().distinct().count() <= 1;
  }

  public double auditRate(double share) {
    return audit.intensity() * exposure(share) * audit.response().at(share);
  }

  /** The rate of audits for each unit of intensity, before any response. */
  public double exposure(double share) {
    return audit.rate() == Rate.PROPORTIONAL ? 1 - share : 1;
  }

  public double imitationRate(double share) {
    return imitation.intensity()
        * (imitation.rate() == Rate.PROPORTIONAL ? share : 1)
        * imitation.response().at(share);
  }

  /** How fast audits raise the share, on average. */
  public double pushUp(double share) {
    return auditRate(share) * reach * audit.effectiveness().mean() * (1 - share);
  }

  /** How fast imitation lowers it. */
  public double pushDown(double share) {
    return imitationRate(share) * imitation.strength().mean() * share;
  }

  public double drift(double share) {
    return pushUp(share) - pushDown(share);
  }

  /** The rate of the events that change the share. */
  double movingRate(double share) {
    return (pushUp(share) > 0 ? auditRate(share) : 0)
        + (pushDown(share) > 0 ? imitationRate(share) : 0);
  }

  /** Of one step of a chain on so many cells, in the units of a budget. */
  public double workOfStep(int cells) {
    double spread = reach * spread(audit.effectiveness()) + spread(imitation.strength());
    return cells * (WORK_OF_NODE + WORK_OF_WEIGHT * cells * spread / 2);
  }

  /** Whether a random size spreads a jump over much of the grid, which makes a step dear. */
  public boolean isWide() {
    return reach * spread(audit.effectiveness()) + spread(imitation.strength()) > WIDE_SPREAD;
  }

  static double largest(JumpSize size) {
    return size instanceof JumpSize.Uniform even
        ? even.max()
        : size instanceof JumpSize.Beta ? 1 : size.mean();
  }

  private static double spread(JumpSize size) {
    return size instanceof JumpSize.Uniform even
        ? even.max() - even.min()
        : size instanceof JumpSize.Beta ? 1 : 0;
  }
}
