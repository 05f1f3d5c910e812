package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;
import static org.taxlab.ui.paper.Equations.AUDIT;
import static org.taxlab.ui.paper.Equations.BALANCE;
import static org.taxlab.ui.paper.Equations.BOTH_RATES;
import static org.taxlab.ui.paper.Equations.IMITATION;

import java.util.List;
import org.taxlab.library.PaperScenarios;
import org.taxlab.ui.charts.ResultPlots;

/** Audits and imitation together. */
final class CombinedStops {

  static final Stop CONSTANT =
      new Stop(
          "combined-constant",
          "Both at constant rates",
          "Figure 10 · one event per unit of time, half of them audits, δ = ε = 0.1",
          """
          Here is why audits no longer end evasion. An audit converts a share of the evaders, so \
          it achieves little once they are few, and that is just when imitation has the most \
          people to tempt. Neither side wins: the path keeps wandering about the dashed line, \
          and the compliant share averages one half.""",
          List.of(
              AUDIT,
              IMITATION,
              "\\mathbb{E}[c(t)] \\to \\frac{\\gamma\\delta}{\\gamma\\delta + \\eta\\varepsilon}"),
          "Use the last equation: which audit intensity γ gives 75% compliance? Check it.",
          List.of(Setting.of(PaperScenarios.combinedConstant())),
          new OnePathExhibit(Groups.POOREST_CLASS));

  static final Stop PROPORTIONAL =
      new Stop(
          "combined-proportional",
          "Both at proportional rates",
          "Figure 11 · γ = 1, η = 2, δ = ε = 0.1",
          """
          Each force now grows more frequent as the other gains ground, so the jumps never thin \
          out. Imitation has twice the intensity of audits, yet compliance only falls to about \
          41%: with these rates the balance goes by square roots.""",
          List.of(BOTH_RATES, BALANCE),
          "How high must γ be for 70% compliance? Is any γ enough for 100%?",
          List.of(Setting.of(PaperScenarios.combinedMoreImitation())),
          new OnePathExhibit(Groups.ALL));

  static final Stop STARTS =
      new Stop(
          "combined-starts",
          "Both, from three starts",
          "Figure 12 · γ = η = 1, δ = ε = 0.1",
          """
          Each path jitters around the dashed curve that its start would follow with no events. \
          The dashed curves close in on x*, but the paths only come near it: however long they \
          run, they keep moving.""",
          List.of(BOTH_RATES, "\\dot x = 0 \\text{ at } x^*"),
          "Make δ and ε ten times smaller, and γ and η ten times larger. What happens to the jitter?",
          Setting.fromThreeStarts(PaperScenarios.combined()),
          new StartsExhibit(ResultPlots.EQUILIBRIUM, 0.5));

  static final Stop DENSITIES =
      new Stop(
          "densities",
          "The distribution settles",
          "Figure 13 · γ = η = 1, δ = ε = 0.1",
          """
          No path settles, but their distribution does. Early densities differ; those at t = 90 \
          and 100 nearly coincide, whatever the start. The numbers show what the eye misses: a \
          trace of the start is left at t = 100, and it is gone by t = 400. The mean is also not \
          quite x*. The compliant are a little richer than at x* and the evaders a little poorer, \
          while the middle class hardly shifts.""",
          List.of(BOTH_RATES, "\\text{distance}(f, g) = \\tfrac12 \\int |f(x) - g(x)|\\,dx"),
          "Run only 100 paths. Could you still tell t = 20 from t = 100?",
          Setting.fromThreeStarts(PaperScenarios.combined()),
          new DensitiesExhibit());

  static final Stop VARIED =
      new Stop(
          "combined-varied",
          "Faster events, or larger ones",
          "Figure 14 · δ = ε = 0.1 above; γ = 1, η = 2 below",
          """
          Raising both intensities packs in more jumps, but paths end up no further apart: with \
          γ and η in the same ratio, the spread stays as it was. Raising both strengths leaves \
          the mean nearly alone and widens the spread.""",
          List.of(BOTH_RATES, BALANCE),
          "Find two settings with the same mean compliance, one calm and one wild.",
          List.of(
              intensities(1, 0.5),
              intensities(3, 2),
              intensities(15, 10),
              sizes(0.05),
              sizes(0.1),
              sizes(0.2)),
          new VariedExhibit("Intensities γ and η", "Strengths δ and ε"));

  private CombinedStops() {}

  private static Setting intensities(double gamma, double eta) {
    return Setting.variant(
            PaperScenarios.combined(), "γ = " + display(gamma) + ", η = " + display(eta))
        .with("audit.intensity", gamma)
        .with("imitation.intensity", eta);
  }

  private static Setting sizes(double both) {
    return Setting.variant(PaperScenarios.combinedMoreImitation(), "δ = ε = " + display(both))
        .with("audit.effectiveness", both)
        .with("imitation.strength", both);
  }
}
