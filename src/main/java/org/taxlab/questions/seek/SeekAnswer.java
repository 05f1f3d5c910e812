package org.taxlab.questions.seek;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.GoalSeek.Trial;
import org.taxlab.analysis.Reading;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Words and draws a goal seek. */
record SeekAnswer(Question question, GoalSeek.Result seek) implements Answer {
  @Override
  public String asked() {
    Series series = Phrases.series(seek.experiment());
    return "At which %s is %s %s %s?"
        .formatted(
            Phrases.name(Phrases.parameter(seek.experiment(), 0)),
            Phrases.object(series),
            ResultPlots.format(scenario(), series, seek.target()),
            Phrases.when(seek.experiment()));
  }

  @Override
  public List<String> findings() {
    return List.of(new SeekWords(seek).finding());
  }

  @Override
  public boolean isNoteworthy() {
    return seek.verdict() != GoalSeek.Verdict.MET_ONCE;
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(Caveat.all(seek.experiment().caveats()));
    caveats.addAll(new SeekWords(seek).caveats());
    return caveats;
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(
            Phrases.basis(seek.experiment()),
            Curves.bandNote(seek.experiment()),
            Phrases.coverage(seek.coverage())));
  }

  @Override
  public List<ReadableTable> tables() {
    Series series = Phrases.series(seek.experiment());
    return List.of(
        new ReadableTable(
            "The values that were tried",
            List.of(
                Phrases.withSymbol(Phrases.parameter(seek.experiment(), 0)),
                series.label(),
                "Standard error"),
            seek.trials().stream()
                .map(
                    trial ->
                        List.of(
                            ReadableTable.Cell.number(trial.value()),
                            ReadableTable.Cell.of(scenario(), series, trial.reading().mean()),
                            ReadableTable.Cell.of(
                                scenario(), series, trial.reading().standardError())))
                .toList()));
  }

  @Override
  public Data data() {
    TidyTable verdict = StudyTables.of(seek);
    return new Data(
        StudyJson.of(seek),
        verdict,
        List.of(verdict, ScenarioTables.parameters(scenario()), StudyTables.places(seek)));
  }

  @Override
  public Optional<Candidate> recommended() {
    return Optional.ofNullable(seek.solution())
        .map(
            solution ->
                Curves.candidate(
                    question, seek.experiment(), List.of(Phrases.tidy(solution.value()))));
  }

  @Override
  public List<AnswerFigure> figures() {
    Experiment experiment = seek.experiment();
    List<Double> values = seek.trials().stream().map(Trial::value).toList();
    List<Reading> readings = seek.trials().stream().map(Trial::reading).toList();
    // The trials lie far apart, so the line between them is only a guide.
    Plot.Builder plot =
        Curves.withBand(experiment, Phrases.series(experiment), findings().get(0), values, readings)
            .points(
                "Values tried",
                Colour.MEAN,
                Plot.Symbol.CIRCLE,
                Curves.each(values, Double::doubleValue),
                Curves.each(readings, Reading::mean))
            .level("Target", Colour.EQUILIBRIUM, seek.target());
    plot.points(
        seek.solution() == null ? "Nearest" : "Answer",
        Colour.EQUILIBRIUM,
        Plot.Symbol.DIAMOND,
        Curves.each(seek.meetings(), GoalSeek.Meeting::value),
        Curves.each(seek.meetings(), met -> met.achieved().mean()));
    return List.of(Curves.clickable(plot, question, experiment, values));
  }
}
