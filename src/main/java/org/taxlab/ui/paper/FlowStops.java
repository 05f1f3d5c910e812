package org.taxlab.ui.paper;

import java.util.List;
import java.util.stream.Stream;
import org.taxlab.analysis.paper.EvasionSpread;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Method;
import org.taxlab.model.Scenario;
import org.taxlab.ui.charts.ResultPlots;

/** The stops in which nothing is random. */
final class FlowStops {

  static final Stop STARTS =
      new Stop(
          "flow",
          "Trade and tax alone",
          "Figure 1 · incomes 10, 20 and 30; tax rates 10%, 20% and 30%; evaders pay half",
          """
          Each chart follows one group: the people of one income class, from the poorest (1) to \
          the richest (3), who either pay their tax or evade it. Nobody changes sides yet. The \
          three starts have the same mean income and the same share of evaders, and all approach \
          one equilibrium, x*. There, more evaders than honest people are rich, and fewer are poor.""",
          List.of(Equations.FLOW, Equations.KEPT),
          "Move people from the poorest class to the richest at the start. Is x* still the same?",
          Setting.fromThreeStarts(PaperScenarios.flow()),
          new StartsExhibit(ResultPlots.EQUILIBRIUM, 0.5));

  static final Stop EULER =
      new Stop(
          "euler",
          "When Euler’s method loses people",
          "Figures 15 and 16 · steps of 0.1",
          """
          The paper shows plain Euler losing the population near t = 35, and cures it by dividing \
          by the total after each step. On the equation as printed we find no such loss. It \
          appears once the total in the loss term is simplified to 1, for then rounding error \
          grows exponentially, so that is how this figure is made. Conserving Euler holds the total even then.""",
          List.of(
              "\\text{as printed: } \\dot x = \\text{gain}(x) - x\\,\\Sigma, \\quad \\dot\\Sigma = 0",
              "\\text{simplified: } \\dot x = \\text{gain}(x) - x, \\quad \\dot\\Sigma = \\Sigma^2 - \\Sigma"),
          "The workbench opens with the paper’s conserving method. Switch to the exact one: how much changes?",
          List.of(Setting.variant(byEuler(PaperScenarios.flow()), "conserving Euler")),
          new EulerExhibit());

  static final Stop INEQUALITY =
      new Stop(
          "inequality",
          "Evasion and inequality",
          "Findings of Bertotti and Modanese (2018), in an economy of ours",
          """
          The model beneath the paper asks what evasion does to equality. More evasion raises the \
          Gini coefficient. How the evasion is spread matters little, about 1% of the Gini at \
          most, and shows mainly when one sector withholds nearly all its tax. The worst evaders’ \
          lead over the honest grows faster than evasion itself.""",
          List.of(
              "G = \\frac{\\sum_{i,j} y_i\\,y_j\\,|r_i - r_j|}{2\\sum_j r_j\\,y_j}, \\quad y_j = \\sum_\\alpha x_j^\\alpha",
              "\\text{gap} = \\frac{\\text{mean income of sector 3}}{\\text{mean income of sector 1}} - 1"),
          "Switch audits on. How much of the added inequality do they remove?",
          Stream.of(EvasionSpread.values()).map(FlowStops::atOneFifth).toList(),
          new InequalityExhibit());

  private FlowStops() {}

  private static Scenario byEuler(Scenario flow) {
    return flow.withRun(flow.run().withHorizon(60).withMethod(Method.PAPER, EulerExhibit.STEP));
  }

  /** Nine classes take far longer than three to settle, hence the horizon. */
  private static Setting atOneFifth(EvasionSpread spread) {
    Scenario scenario = spread.apply(PaperScenarios.nineClasses(), 0.2);
    return Setting.variant(
        scenario.withRun(scenario.run().withHorizon(5000).withPaths(100)),
        InequalityExhibit.nameOf(spread));
  }
}
