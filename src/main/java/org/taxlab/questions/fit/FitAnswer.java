package org.taxlab.questions.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taxlab.analysis.fit.FitResult;
import org.taxlab.analysis.fit.HistoryFit;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.NumberText;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.ReadableTable.Cell;
import org.taxlab.questions.study.Phrases;

/** What a history says of audits and imitation, and what it cannot say. */
public record FitAnswer(Question question, HistoryFit fit, FitResult result) implements Answer {
  /** With fewer observations for each unknown, neither intervals nor tests can be trusted. */
  private static final int OBSERVATIONS_PER_UNKNOWN = 5;

  /** A quarter of the drop that bounds an interval. */
  private static final double COARSE = 0.5;

  @Override
  public String asked() {
    return "Which audits and imitation explain " + words().data() + "?";
  }

  @Override
  public List<String> findings() {
    FitWords words = words();
    List<String> findings = new ArrayList<>(List.of(words.headline()));
    if (!words.isPoor()) {
      Ridge.all(result).forEach(ridge -> findings.add(words.ridge(ridge)));
    }
    findings.add(words.quality());
    if (!words.isPoor()) {
      findings.add(words.outlook());
    }
    findings.add(words.assumed());
    findings.removeIf(String::isEmpty);
    return findings;
  }

  @Override
  public boolean isNoteworthy() {
    return words().isPoor();
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>();
    IntStream.range(0, result.values().size())
        .mapToObj(words()::openEnd)
        .filter(text -> !text.isEmpty())
        .forEach(text -> caveats.add(new Caveat(text, FitQuestion.VARY)));
    int unknowns = result.values().size() + (fit.fitsNoise() ? 1 : 0);
    if (fit.history().size() < OBSERVATIONS_PER_UNKNOWN * unknowns) {
      caveats.add(
          new Caveat(
              "%s observations are few for this fit: the intervals may be too narrow, and a wrong model can pass."
                  .formatted(fit.history().size())));
    }
    if (result.noiseAtFloor()) {
      caveats.add(
          new Caveat(
              "The fit puts every move down to events, and none to measurement error. If the figures are estimates, give their error.",
              FitQuestion.NOISE));
    }
    if (result.gridError() > COARSE) {
      caveats.add(
          new Caveat(
              "The fitted jumps or the error are small beside the grid: a finer one moves the log-likelihood by %s. Take the intervals as rough."
                  .formatted(NumberText.display(result.gridError(), 2))));
    }
    if (!question.scenario().changes().isEmpty()) {
      caveats.add(
          new Caveat(
              "Timed reforms play no part in the history. In the fitted scenario their times count from the last observation."));
    }
    return caveats;
  }

  @Override
  public List<String> precision() {
    return List.of(
        "Maximum likelihood, on a grid of %s cells, with a%s measurement error of %s; the log-likelihood is %s. An interval holds the values whose profile likelihood is within 1.92 of the top; on simulated histories of twenty years, such intervals held the truth about nine times in ten. The continued band takes in the doubt about the fitted values.%s"
            .formatted(
                NumberText.count(fit.cells()),
                fit.fitsNoise() ? " fitted" : " given",
                FitWords.points(result.noise()),
                NumberText.display(result.logLikelihood()),
                words().inYears() ? " A unit of time is a year." : ""));
  }

  @Override
  public List<AnswerFigure> figures() {
    return FitPlots.of(words());
  }

  @Override
  public List<ReadableTable> tables() {
    return List.of(
        new ReadableTable(
            "Fitted values",
            List.of("Setting", "Best value", "95% interval from", "to", "Bounded by the data"),
            IntStream.range(0, result.values().size()).mapToObj(this::row).toList()),
        new ReadableTable(
            "Observations",
            List.of("Time", "Observed", "Forecast from those before"),
            FitData.steps(words()).stream()
                .map(
                    step ->
                        List.of(
                            Cell.text(Observation.when(step.time())),
                            Cell.share(step.value()),
                            step.forecast() == null ? Cell.text("") : Cell.share(step.forecast())))
                .toList()));
  }

  @Override
  public Data data() {
    return FitData.of(words(), fitted());
  }

  @Override
  public Optional<Candidate> recommended() {
    return Optional.of(
        new Candidate(
            fitted(),
            (words().isPoor() ? "the poorly fitted " : "the fitted ") + words().values(false),
            question.scenario()));
  }

  /** The scenario with the best values, which starts at the last observation. */
  public Scenario fitted() {
    return FittedScenario.of(words());
  }

  private List<Cell> row(int parameter) {
    FitResult.Value value = result.values().get(parameter);
    return List.of(
        Cell.text(Phrases.withSymbol(fit.parameters().get(parameter))),
        Cell.number(value.best()),
        Cell.number(value.interval().low()),
        Cell.number(value.interval().high()),
        Cell.text(value.bounded() ? "yes" : "no"));
  }

  private FitWords words() {
    return new FitWords(fit, result);
  }
}
