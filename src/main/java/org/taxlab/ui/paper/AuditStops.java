package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;
import static org.taxlab.ui.paper.Equations.AUDIT;
import static org.taxlab.ui.paper.Equations.AUDIT_RATE;

import java.util.List;
import org.taxlab.library.PaperScenarios;

/** Audits with no imitation. */
final class AuditStops {

  static final Stop CONSTANT =
      new Stop(
          "audits-constant",
          "Audits at a constant rate",
          "Figure 2 · one audit per unit of time, δ = 0.1",
          """
          Audits strike at random, and each makes a tenth of the remaining evaders compliant. \
          Every step up on the left is the same step down on the right, and the steps shrink as \
          evaders run out. Nothing leads back, so evasion dies away exponentially.""",
          List.of(
              AUDIT,
              "\\lambda_\\text{audit} = \\gamma, \\quad \\mathbb{E}[1-c(t)] = \\tfrac12 e^{-\\gamma\\delta t}"),
          "Halve the effectiveness δ. What intensity γ brings the mean back to where it was?",
          List.of(Setting.of(PaperScenarios.auditsConstant())),
          new OnePathExhibit(Groups.POOREST_CLASS));

  static final Stop PROPORTIONAL =
      new Stop(
          "audits-proportional",
          "Audits that follow evasion",
          "Figure 3 · γ = 1, δ = 0.1",
          """
          Now the tax office audits in proportion to the evaders who are left, so success makes \
          audits rarer: see the marks thin out. Evasion still fades, but like 1/t and not \
          exponentially. About 8% of people still evade at t = 100.""",
          List.of(AUDIT, AUDIT_RATE),
          "How long must the run be before fewer than 1% evade on average?",
          List.of(Setting.of(PaperScenarios.auditsProportional())),
          new OnePathExhibit(Groups.ALL));

  static final Stop STARTS =
      new Stop(
          "audits-starts",
          "Audits from three starts",
          "Figure 4 · γ = 1, δ = 0.1",
          """
          Three different beginnings, each with audits of its own, head for one end: the evading \
          sector empties, and the compliant one takes the shape of an economy in which everybody \
          pays. They have not arrived by t = 100; the table follows them further.""",
          List.of(AUDIT, AUDIT_RATE),
          "Start with nine evaders in ten. Does the end change, or only the time it takes?",
          Setting.fromThreeStarts(PaperScenarios.auditsProportional()),
          new StartsExhibit("Equilibrium if all comply", 1));

  static final Stop VARIED =
      new Stop(
          "audits-varied",
          "More audits, or better ones",
          "Figure 5 · γ = 1 and δ = 0.1 unless varied",
          """
          A higher intensity γ gives more steps, and a higher effectiveness δ gives taller ones. \
          Either speeds compliance up, and what counts is mostly their product: γ = 2 and δ = 0.2 \
          end in nearly the same place, the second with about half the audits.""",
          List.of(AUDIT, AUDIT_RATE),
          "Give audits a cost. Which raises more net revenue: γ = 2, or δ = 0.2?",
          List.of(intensity(0.5), intensity(2), intensity(10), size(0.05), size(0.2), size(0.4)),
          new VariedExhibit("Audit intensity γ", "Audit effectiveness δ"));

  private AuditStops() {}

  private static Setting intensity(double gamma) {
    return Setting.variant(PaperScenarios.auditsProportional(), "γ = " + display(gamma))
        .with("audit.intensity", gamma);
  }

  private static Setting size(double delta) {
    return Setting.variant(PaperScenarios.auditsProportional(), "δ = " + display(delta))
        .with("audit.effectiveness", delta);
  }
}
