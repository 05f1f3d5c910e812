package org.taxlab.questions.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taxlab.analysis.Sweep;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;

/** Words and draws a sweep, for its first few series. */
record SweepAnswer(Question question, Sweep.Result sweep, boolean finished) implements Answer {

  private static final int MOST_SERIES = 6;
  private static final int MOST_ROWS = 200;
  private static final List<String> USUAL_SERIES =
      List.of(Series.COMPLIANT_SHARE, Series.REVENUE, Series.GINI, Series.NET_REVENUE);
  private static final List<String> USUAL_WITH_ACCOUNTS =
      List.of(Series.TAX_LOST, Series.TREASURY, Series.COMPLIANT_SHARE, Series.GINI);

  @Override
  public String asked() {
    List<SweptSeries> shown = shown();
    return "How %s change with %s?"
        .formatted(
            shown.size() == 1 ? "does " + Phrases.object(shown.get(0).series()) : "do the outcomes",
            String.join(
                " and ",
                Phrases.parameters(sweep.experiment()).stream().map(Phrases::name).toList()));
  }

  @Override
  public List<String> findings() {
    if (finished) {
      return shown().stream().map(SweptSeries::finding).toList();
    }
    long points = sweep.grids().stream().mapToLong(List::size).reduce(1, (a, b) -> a * b);
    return List.of(
        "So far %s of %s points."
            .formatted(NumberText.count(sweep.cells().size()), NumberText.count(points)));
  }

  @Override
  public List<Caveat> caveats() {
    List<String> caveats = new ArrayList<>(sweep.experiment().caveats());
    List<Sweep.Cell> invalid = sweep.cells().stream().filter(cell -> !cell.isValid()).toList();
    if (finished && !invalid.isEmpty()) {
      caveats.add(
          "No valid scenario exists at %s of %s points. %s"
              .formatted(
                  NumberText.count(invalid.size()),
                  NumberText.count(sweep.cells().size()),
                  Phrases.reason(
                      Phrases.parameters(sweep.experiment()),
                      invalid.get(0).outcome().problems())));
    }
    return Caveat.all(caveats);
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(
            Phrases.basis(sweep.experiment()),
            sweep.grids().size() == 1 ? Curves.bandNote(sweep.experiment()) : ""));
  }

  /** A curve for one setting, a heat map for two, and nothing for more. */
  @Override
  public List<AnswerFigure> figures() {
    if (sweep.grids().size() > 2) {
      return List.of();
    }
    return shown().stream()
        .map(
            swept ->
                new AnswerFigure(
                    swept.chart(finished ? swept.finding() : findings().get(0)), this::candidate))
        .toList();
  }

  @Override
  public List<ReadableTable> tables() {
    List<SweptSeries> shown = shown();
    List<String> headers =
        new ArrayList<>(
            Phrases.parameters(sweep.experiment()).stream().map(Phrases::withSymbol).toList());
    shown.forEach(swept -> headers.add(swept.series().label()));
    List<List<ReadableTable.Cell>> rows =
        sweep.cells().stream()
            .limit(MOST_ROWS)
            .map(
                cell ->
                    Stream.concat(
                            cell.values().stream().map(ReadableTable.Cell::number),
                            shown.stream()
                                .map(
                                    swept ->
                                        ReadableTable.Cell.of(
                                            sweep.experiment().base(),
                                            swept.series(),
                                            swept.mean(cell))))
                        .toList())
            .toList();
    String part =
        rows.size() < sweep.cells().size()
            ? ", for the first %s of %s points"
                .formatted(rows.size(), NumberText.count(sweep.cells().size()))
            : "";
    return List.of(
        new ReadableTable("Means " + Phrases.when(sweep.experiment()) + part, headers, rows));
  }

  @Override
  public Data data() {
    return Data.of(StudyJson.of(sweep), StudyTables.of(sweep), scenario());
  }

  private List<SweptSeries> shown() {
    List<String> all = sweep.experiment().series();
    List<String> usual = all.contains(Series.TREASURY) ? USUAL_WITH_ACCOUNTS : USUAL_SERIES;
    List<String> wanted = question.options().has(SweepQuestion.SERIES) ? all : usual;
    return wanted.stream()
        .limit(MOST_SERIES)
        .map(key -> new SweptSeries(sweep, all.indexOf(key)))
        .toList();
  }

  private Optional<Candidate> candidate(int column, int row) {
    int rows = sweep.grids().size() == 2 ? sweep.grids().get(1).size() : 1;
    long index = (long) column * rows + row;
    return row >= 0 && row < rows && index >= 0 && index < sweep.cells().size()
        ? Optional.of(
            Curves.candidate(question, sweep.experiment(), sweep.cells().get((int) index).values()))
        : Optional.empty();
  }
}
