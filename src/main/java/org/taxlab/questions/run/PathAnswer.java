package org.taxlab.questions.run;

import java.util.List;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.io.PathTables;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.simulation.EventKind;
import org.taxlab.simulation.SamplePath;
import org.taxlab.ui.charts.ResultPlots;

/** Words and draws one path. */
record PathAnswer(Question question, SamplePath path) implements Answer {

  @Override
  public String asked() {
    return "What happens on one path, number " + path.index() + "?";
  }

  @Override
  public List<String> findings() {
    double[] compliance = path.values(Series.COMPLIANT_SHARE);
    return List.of(
        "On this path compliance goes from %s to %s, through %s and %s."
            .formatted(
                NumberText.percent(compliance[0]),
                    NumberText.percent(compliance[compliance.length - 1]),
                count(EventKind.AUDIT, "audit"), count(EventKind.IMITATION, "imitation")));
  }

  @Override
  public List<String> precision() {
    return List.of(
        path.scenario().hasEvents()
            ? "This is one history among many, drawn with seed %s. Another path would differ by luck alone, so draw conclusions from a run of many."
                .formatted(path.scenario().run().seed())
            : "Nothing in this scenario is random, so every path is the same.");
  }

  @Override
  public List<AnswerFigure> figures() {
    return Indicators.charted(path.scenario()).stream()
        .map(series -> new AnswerFigure(ResultPlots.path(path, series)))
        .toList();
  }

  @Override
  public List<ReadableTable> tables() {
    int end = path.times().length - 1;
    return List.of(
        new ReadableTable(
            "At the start, and " + Measures.of(path.scenario()).at("time ", path.times()[end]),
            List.of("Quantity", "At the start", "At the end"),
            Series.indicators(path.scenario()).stream()
                .map(
                    series ->
                        Indicators.row(
                            question.scenario(),
                            series,
                            path.values(series.key())[0],
                            path.values(series.key())[end]))
                .toList()));
  }

  @Override
  public Data data() {
    boolean events =
        question.options().text(PathQuestion.TABLE).filter("events"::equals).isPresent();
    return new Data(
        path,
        events ? PathTables.events(path) : PathTables.series(path),
        PathTables.workbook(path));
  }

  private String count(EventKind kind, String noun) {
    long count = path.events().stream().filter(event -> event.kind() == kind).count();
    return NumberText.count(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
