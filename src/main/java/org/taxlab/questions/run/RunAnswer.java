package org.taxlab.questions.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.taxlab.analysis.Interval;
import org.taxlab.io.AccountWords;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.io.ResultTables;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.ResultPlots;

/** Words and draws a run. */
record RunAnswer(Question question, Result result) implements Answer {

  @Override
  public String asked() {
    return "What happens to %s by %s?"
        .formatted(
            result.scenario().accounts() == null ? "compliance" : "tax and compliance",
            Measures.of(result.scenario()).time("time ", result.scenario().run().horizon()));
  }

  @Override
  public List<String> findings() {
    return Stream.of(
            AccountWords.headline(result),
            AccountWords.totals(result),
            Story.headline(result),
            Story.explanation(result.scenario()))
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  @Override
  public List<String> precision() {
    if (!result.scenario().hasEvents()) {
      return List.of("Nothing in this scenario is random, so there is no sampling error.");
    }
    if (result.paths() == 1) {
      return List.of("One path cannot tell the usual from the lucky. Run more to get a mean.");
    }
    double margin = margin(result.summary(Series.COMPLIANT_SHARE));
    return List.of(
        "From %s paths with seed %s. The mean compliance at the end is known to ±%s percentage points (95%% interval). More paths narrow that, but not the range in which single paths lie."
            .formatted(
                NumberText.count(result.paths()),
                result.scenario().run().seed(),
                NumberText.display(100 * margin, 2)));
  }

  @Override
  public List<AnswerFigure> figures() {
    Series compliance = Series.named(result.scenario(), "series", Series.COMPLIANT_SHARE);
    List<ChartSpec> charts = new ArrayList<>();
    Indicators.charted(result.scenario())
        .forEach(
            series -> charts.add(ResultPlots.trajectory(result, series, List.of(), Double.NaN)));
    if (result.scenario().hasEvents()) {
      charts.add(
          Indicators.charted(result.scenario()).indexOf(compliance) + 1,
          ResultPlots.densities(result, compliance, Double.NaN).toBuilder()
              .title("Where compliance lies, path by path")
              .build());
    }
    return charts.stream().map(AnswerFigure::new).toList();
  }

  @Override
  public List<ReadableTable> tables() {
    int end = result.times().length - 1;
    List<List<ReadableTable.Cell>> rows = new ArrayList<>();
    for (Series series : Series.indicators(result.scenario())) {
      Result.Summary values = result.summary(series.key());
      rows.add(
          Indicators.row(
              question.scenario(),
              series,
              values.mean()[0],
              values.mean()[end],
              values.q05()[end],
              values.q95()[end]));
    }
    return List.of(
        new ReadableTable(
            "At the start, and " + Measures.of(result.scenario()).at("time ", result.times()[end]),
            List.of(
                "Quantity",
                "At the start",
                "Mean at the end",
                "1 path in 20 ends below",
                "1 path in 20 ends above"),
            rows));
  }

  @Override
  public Data data() {
    TidyTable csv =
        switch (question.options().text(RunQuestion.TABLE).orElse("series")) {
          case "densities" -> ResultTables.densities(result);
          case "parameters" -> ScenarioTables.parameters(result.scenario());
          default -> ResultTables.series(result);
        };
    return new Data(result, csv, ResultTables.workbook(result));
  }

  private double margin(Result.Summary values) {
    double sd = values.sd()[result.times().length - 1];
    return Interval.standardErrors(result.paths()) * sd / Math.sqrt(result.paths());
  }
}
