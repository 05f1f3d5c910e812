package org.taxlab.questions.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.report.Caveats;
import org.taxlab.io.report.ComparisonData;
import org.taxlab.io.report.ComparisonPlots;
import org.taxlab.io.report.ComparisonPlots.View;
import org.taxlab.io.report.Contrast;
import org.taxlab.io.report.Finding;
import org.taxlab.io.report.Outcomes;
import org.taxlab.io.report.TextTable;
import org.taxlab.io.report.Topic;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.ReadableTable.Cell;
import org.taxlab.ui.charts.Plot;

/** Words and draws a comparison. The screen takes it apart by reform, view and series. */
public record CompareAnswer(Question question, ComparisonResult result) implements Answer {
  private static final int MOST_FIGURES_PER_TOPIC = 10;

  @Override
  public String asked() {
    List<String> names = names();
    int last = names.size() - 1;
    String reforms =
        last == 1
            ? "does " + names.get(1)
            : "do " + String.join(", ", names.subList(1, last)) + " and " + names.get(last);
    return "What %s change, against %s?".formatted(reforms, names.get(0));
  }

  /** What each reform does, and how sure that is. */
  public List<Finding> byReform() {
    return Finding.all(result);
  }

  @Override
  public List<String> findings() {
    return byReform().stream()
        .flatMap(
            finding -> Stream.concat(Stream.of(finding.headline()), finding.details().stream()))
        .toList();
  }

  @Override
  public List<Caveat> caveats() {
    return Caveat.all(Caveats.of(result.comparison()));
  }

  @Override
  public List<String> precision() {
    List<String> lines = new ArrayList<>();
    lines.add(Caveats.sharedSettings(result.comparison()) + ".");
    for (Finding finding : byReform()) {
      lines.add(
          "For %s: %s %s"
              .formatted(names().get(finding.reform()), finding.certainty(), finding.spread()));
    }
    lines.add(
        "Each path of a reform is paired with a path of the baseline that has the same luck. The"
            + " bands around differences are 95% intervals, for one quantity at one time: where"
            + " nothing differs, one in twenty still misses zero. The bands around means hold nine"
            + " paths in ten.");
    return lines;
  }

  /** Differences for every topic, then the indicators themselves. Long topics are sampled. */
  @Override
  public List<AnswerFigure> figures() {
    double[] times = result.comparison().baseline().run().effectiveDensityTimes();
    List<AnswerFigure> figures = new ArrayList<>();
    for (View view : View.values()) {
      List<Series> drawn = new ArrayList<>();
      StringBuilder help = new StringBuilder(view.help());
      for (Topic topic :
          view == View.DIFFERENCES ? List.of(Topic.values()) : List.of(Topic.INDICATORS)) {
        List<Series> sample = topic.sample(result, MOST_FIGURES_PER_TOPIC);
        drawn.addAll(sample);
        int all = topic.series(result).size();
        if (sample.size() < all) {
          help.append(
              " %s: %s of %s are drawn; the tables have all."
                  .formatted(topic.label(), sample.size(), all));
        }
      }
      AnswerFigure.Section section = new AnswerFigure.Section(view.label(), help.toString());
      plots(view, drawn, times[times.length - 1])
          .forEach(plot -> figures.add(new AnswerFigure(plot, null, section)));
    }
    return figures;
  }

  /** Densities are drawn at the given one of the baseline's density times. */
  public List<Plot> plots(View view, List<Series> series, double densityTime) {
    ComparisonPlots plots = new ComparisonPlots(result, densityTime);
    return series.stream().map(each -> plots.of(view, each)).toList();
  }

  @Override
  public List<ReadableTable> tables() {
    List<ReadableTable> tables = new ArrayList<>();
    TextTable contrast = Contrast.of(result.comparison());
    if (!contrast.rows().isEmpty()) {
      tables.add(
          new ReadableTable(
              contrast.caption(),
              contrast.headers(),
              contrast.rows().stream().map(row -> row.stream().map(Cell::text).toList()).toList()));
    }
    tables.addAll(
        outcomes(
            Arrays.stream(Topic.values())
                .flatMap(topic -> topic.series(result).stream())
                .toList()));
    return tables;
  }

  /** The values at the horizon, in a table for each reform that has any of these series. */
  public List<ReadableTable> outcomes(List<Series> series) {
    List<ReadableTable> tables = new ArrayList<>();
    for (int reform : result.reforms()) {
      List<Series> own =
          series.stream().filter(each -> result.reformsWith(each).contains(reform)).toList();
      TextTable words = Outcomes.table(result, reform, own);
      List<List<Cell>> rows =
          IntStream.range(0, own.size())
              .mapToObj(i -> cells(words.rows().get(i), result.atHorizon(reform, own.get(i))))
              .toList();
      if (!rows.isEmpty()) {
        tables.add(new ReadableTable(words.caption(), words.headers(), rows));
      }
    }
    return tables;
  }

  @Override
  public boolean isHeadline(int finding) {
    String text = findings().get(finding);
    return byReform().stream().anyMatch(each -> each.headline().equals(text));
  }

  @Override
  public Data data() {
    return new Data(
        ComparisonData.json(result), ComparisonData.table(result), ComparisonData.workbook(result));
  }

  /** The four cells after a row's name have a number behind them. */
  private static List<Cell> cells(List<String> texts, Effect effect) {
    List<Cell> cells = new ArrayList<>(texts.stream().map(Cell::text).toList());
    double[] values = {effect.baseline(), effect.reformed(), effect.difference(), effect.margin()};
    for (int i = 0; i < values.length; i++) {
      cells.set(i + 1, new Cell(texts.get(i + 1), values[i], effect.series().isShare()));
    }
    return cells;
  }

  private List<String> names() {
    return result.comparison().labels().stream().map(name -> "“" + name + "”").toList();
  }
}
