package org.taxlab.library;

import java.util.List;
import java.util.Map;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;

/** Three policy questions, asked of the paper's economy. Tests check what the descriptions say. */
final class WorkedComparisons {
  /** About a tenth of the tax collected in one unit of time. */
  private static final double AUDIT_COST = 0.002;

  private static final Scenario EXAMPLE =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withDensityTimes(List.of()));

  private WorkedComparisons() {}

  static Comparison frequentOrThorough() {
    return new Comparison(
        "Frequent light audits against rare thorough ones",
        "One agency audits eight times as often, the other converts eight times as many evaders"
            + " each time. Mean compliance is the same under both. What differs is the risk: with"
            + " rare audits, compliance varies nearly twice as much from path to path.",
        atConstantRates("Frequent light audits", new Audit(Rate.CONSTANT, 2, 0.05)),
        List.of(atConstantRates("Rare thorough audits", new Audit(Rate.CONSTANT, 0.25, 0.4))));
  }

  /**
   * Weights that are linear in income cover the same share of people at all times, because the
   * population and its income are both conserved. So the expected costs are exactly equal.
   */
  static Comparison targetedOrBlanket() {
    Audit blanket = new Audit(Rate.CONSTANT, 1, 0.1).withCost(AUDIT_COST);
    Audit twiceAsOften = blanket.withIntensity(2);
    return new Comparison(
        "Targeted against blanket audits at equal cost",
        "A targeted audit covers half the people, so the same budget buys twice as many. Either"
            + " target lowers overall compliance, as evaders gather in the class left alone. Aiming"
            + " at the poor collects the most tax and aiming at the rich the least, because in this"
            + " model the richest class receives no taxed payments.",
        atConstantRates("Blanket audits", blanket),
        List.of(
            atConstantRates(
                "Aimed at the rich", twiceAsOften.withClassWeights(List.of(0.0, 0.5, 1.0))),
            atConstantRates(
                "Aimed at the poor", twiceAsOften.withClassWeights(List.of(1.0, 0.5, 0.0)))));
  }

  static Comparison temporaryCrackdown() {
    Audit usual = new Audit(Rate.PROPORTIONAL, 1, 0.1).withCost(AUDIT_COST);
    Scenario steady = EXAMPLE.withName("Steady audits").withAudit(usual);
    List<Change> crackdown = List.of(Change.scaling(20, 40, Map.of("audit.intensity", 4.0)));
    return new Comparison(
        "A temporary crackdown",
        "From t = 20 to 40 the audit intensity is four times as high. Compliance climbs from one"
            + " half to two thirds, then imitation wears the gain away: by t = 100 almost nothing"
            + " of it is left.",
        steady,
        List.of(steady.withName("Crackdown").withChanges(crackdown)));
  }

  private static Scenario atConstantRates(String name, Audit audit) {
    return EXAMPLE
        .withName(name)
        .withAudit(audit)
        .withImitation(new Imitation(Rate.CONSTANT, 1, 0.1));
  }
}
