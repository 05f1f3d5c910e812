package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;
import static org.taxlab.ui.paper.Equations.IMITATION;
import static org.taxlab.ui.paper.Equations.IMITATION_RATE;

import java.util.List;
import org.taxlab.library.PaperScenarios;

/** Imitation with no audits. */
final class ImitationStops {

  static final Stop CONSTANT =
      new Stop(
          "imitation-constant",
          "Imitation at a constant rate",
          "Figure 6 · one event per unit of time, ε = 0.1",
          """
          The mirror image of audits. At each random event a tenth of the compliant copy the \
          evaders, so every step down on the left is the same step up on the right. With nothing \
          to bring people back, compliance dies away exponentially.""",
          List.of(
              IMITATION,
              "\\lambda_\\text{imitation} = \\eta, \\quad \\mathbb{E}[c(t)] = \\tfrac12 e^{-\\eta\\varepsilon t}"),
          "Everybody ends up evading. Why does tax revenue not fall to zero?",
          List.of(Setting.of(PaperScenarios.imitationConstant())),
          new OnePathExhibit(Groups.POOREST_CLASS));

  static final Stop PROPORTIONAL =
      new Stop(
          "imitation-proportional",
          "Imitation that follows compliance",
          "Figure 7 · η = 1, ε = 0.1",
          """
          Now imitation happens in proportion to the compliant people who are left to be tempted, \
          so it slows itself down. There are far fewer jumps than at a constant rate, and about \
          8% of people still comply at t = 100.""",
          List.of(IMITATION, IMITATION_RATE),
          "Watch the Gini coefficient. Is an economy of evaders more or less equal?",
          List.of(Setting.of(PaperScenarios.imitationProportional())),
          new OnePathExhibit(Groups.ALL));

  static final Stop STARTS =
      new Stop(
          "imitation-starts",
          "Imitation from three starts",
          "Figure 8 · η = 1, ε = 0.1",
          """
          Again three beginnings head for one end, this time the opposite one: the compliant \
          sector empties, and the other takes the shape of an economy in which everybody evades. \
          They have not arrived by t = 100; the table follows them further.""",
          List.of(IMITATION, IMITATION_RATE),
          "Start with everybody compliant. Does evasion still take over?",
          Setting.fromThreeStarts(PaperScenarios.imitationProportional()),
          new StartsExhibit("Equilibrium if all evade", 0));

  static final Stop VARIED =
      new Stop(
          "imitation-varied",
          "More imitation, or stronger",
          "Figure 9 · η = 1 and ε = 0.1 unless varied",
          """
          A higher frequency η gives more steps, and a higher strength ε gives deeper ones. Either \
          speeds the slide into evasion. Deeper steps also make for fewer of them, because they \
          leave fewer people to tempt.""",
          List.of(IMITATION, IMITATION_RATE),
          "Which loses compliance faster: doubling η, or doubling ε?",
          List.of(intensity(0.5), intensity(2), intensity(10), size(0.05), size(0.2), size(0.4)),
          new VariedExhibit("Imitation frequency η", "Imitation strength ε"));

  private ImitationStops() {}

  private static Setting intensity(double eta) {
    return Setting.variant(PaperScenarios.imitationProportional(), "η = " + display(eta))
        .with("imitation.intensity", eta);
  }

  private static Setting size(double epsilon) {
    return Setting.variant(PaperScenarios.imitationProportional(), "ε = " + display(epsilon))
        .with("imitation.strength", epsilon);
  }
}
