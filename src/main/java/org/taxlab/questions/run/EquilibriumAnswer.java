package org.taxlab.questions.run;

import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.io.NumberText;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Bars;
import org.taxlab.ui.charts.Colour;

/** Words and draws the state at which the flow rests, beside the starting state. */
record EquilibriumAnswer(Question question, Equilibrium rest) implements Answer {

  @Override
  public String asked() {
    return "Where do trade and tax alone take this economy in the long run?";
  }

  @Override
  public List<String> findings() {
    Equilibrium start = start();
    List<String> gini =
        NumberText.distinctly(List.of(start.value(Series.GINI), rest.value(Series.GINI)), 3, 4);
    return List.of(
        (gini.get(0).equals(gini.get(1))
                ? "Inequality ends where it starts, at a Gini coefficient of " + gini.get(1) + "."
                : "The Gini coefficient goes from %s to %s, where it rests."
                    .formatted(gini.get(0), gini.get(1)))
            + " Compliance stays at %s, since only audits and imitation change it."
                .formatted(NumberText.percent(rest.value(Series.COMPLIANT_SHARE))));
  }

  @Override
  public List<String> precision() {
    return List.of(
        "The state is solved for, with no audits, no imitation and no timed reforms. There is no sampling error.");
  }

  @Override
  public List<AnswerFigure> figures() {
    Economy economy = question.scenario().economy();
    List<String> classes =
        IntStream.range(0, economy.classes()).mapToObj(economy::className).toList();
    return List.of(
        new AnswerFigure(
            Bars.builder(
                    "The income classes, at the start and at rest",
                    findings().get(0),
                    "Income class",
                    classes,
                    Axis.percent("Share of population"))
                .add("At the start", Colour.NEUTRAL, classShares(question.scenario().initial()))
                .add("At rest", Colour.EQUILIBRIUM, classShares(rest.state()))
                .build()));
  }

  @Override
  public List<ReadableTable> tables() {
    Equilibrium start = start();
    return List.of(
        new ReadableTable(
            "At the start and at rest",
            List.of("Quantity", "At the start", "At rest"),
            Series.indicators(question.scenario()).stream()
                .filter(series -> rest.indicators().containsKey(series.key()))
                .map(
                    series ->
                        Indicators.row(
                            question.scenario(),
                            series,
                            start.value(series.key()),
                            rest.value(series.key())))
                .toList()));
  }

  @Override
  public Data data() {
    TidyTable.Builder table = TidyTable.builder("Equilibrium", "series", "value", "label");
    for (Series series : Series.all(question.scenario())) {
      if (series.kind() == Series.Kind.GROUP || rest.indicators().containsKey(series.key())) {
        table.row(series.key(), rest.value(series.key()), series.label());
      }
    }
    return Data.of(rest, table.build(), question.scenario());
  }

  @Override
  public Scenario modelled() {
    return scenario().withoutEvents().withChanges(List.of());
  }

  /** The starting state with its indicators, in the same shape as the state at rest. */
  private Equilibrium start() {
    Scenario scenario = question.scenario();
    return new Equilibrium(
        scenario.initial(), Equilibrium.indicators(scenario, scenario.initial()));
  }

  private static double[] classShares(Matrix state) {
    return IntStream.range(0, state.rows()).mapToDouble(state::rowSum).toArray();
  }
}
