package org.taxlab.analysis;

import java.util.List;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** A short scenario with constant rates, for which the mean compliant share has a closed form. */
final class ConstantRates {
  static final double HORIZON = 10;
  static final double JUMP = 0.1;
  static final double START = 0.5;

  private ConstantRates() {}

  /** Both intensities are 1. */
  static Scenario scenario(int paths, long seed) {
    return new Scenario(
        "Constant rates",
        "",
        PaperExample.ECONOMY,
        PaperExample.UNIFORM,
        new Audit(Rate.CONSTANT, 1, JUMP),
        new Imitation(Rate.CONSTANT, 1, JUMP),
        List.of(),
        new RunSettings(HORIZON, 11, paths, seed));
  }

  /** The mean relaxes to γδ/(γδ + ηε) at rate γδ + ηε. */
  static double meanCompliance(double audits, double imitations, double time) {
    double limit = audits / (audits + imitations);
    return limit + (START - limit) * Math.exp(-JUMP * (audits + imitations) * time);
  }
}
