package org.taxlab.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/** Counts how often the intervals hold the truth, on histories that are simulated with no grid. */
public final class CoverageStudy {
  private static final double NOISE = 0.002;
  private static final double AUDITS = 1.07;
  private static final double IMITATIONS = 1.3;
  private static final Scenario TRUTH =
      PaperExample.COMBINED
          .withEconomy(PaperExample.COMBINED.economy().withSectorCompliance(List.of(1.0, 0.5)))
          .withAudit(new Audit(Rate.CONSTANT, AUDITS, 0.05))
          .withImitation(new Imitation(Rate.CONSTANT, IMITATIONS, 0.005));

  record Tally(int audits, int imitations, int poor) {}

  /** Takes the number of histories to fit with the noise given, and then with it fitted. */
  public static void main(String[] args) {
    System.out.println("Noise given: " + run(Integer.parseInt(args[0]), NOISE));
    System.out.println("Noise fitted: " + run(Integer.parseInt(args[1]), null));
  }

  static Tally run(int histories, Double noise) {
    Random random = new Random(1);
    int audits = 0;
    int imitations = 0;
    int poor = 0;
    for (int i = 0; i < histories; i++) {
      HistoryFit fit =
          new HistoryFit(
              TRUTH,
              history(random),
              "lostShare",
              List.of(
                  new ParameterRange("audit.intensity", 0.05, 20),
                  new ParameterRange("imitation.intensity", 0.05, 20)),
              noise);
      Likelihood likelihood = new Likelihood(fit, fit.cells(), Workers.serial());
      Profiles profiles = fit.profiles(likelihood);
      audits += fit.unknowns().estimates(profiles).get(0).interval().contains(AUDITS) ? 1 : 0;
      imitations +=
          fit.unknowns().estimates(profiles).get(1).interval().contains(IMITATIONS) ? 1 : 0;
      poor += fit.residuals(likelihood.filter(profiles.top().at())).flaws().isEmpty() ? 0 : 1;
    }
    return new Tally(audits, imitations, poor);
  }

  private static List<Observation> history(Random random) {
    List<Observation> history = new ArrayList<>();
    double share = 0.85;
    double next = random.nextExponential() / (AUDITS + IMITATIONS);
    for (int year = 0; year < 20; year++) {
      for (; next < year; next += random.nextExponential() / (AUDITS + IMITATIONS)) {
        share +=
            random.nextDouble(AUDITS + IMITATIONS) < AUDITS ? 0.05 * (1 - share) : -0.005 * share;
      }
      history.add(new Observation(year, (1 - share) / 2 + NOISE * random.nextGaussian()));
    }
    return history;
  }
}
