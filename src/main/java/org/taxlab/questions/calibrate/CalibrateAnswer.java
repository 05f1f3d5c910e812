package org.taxlab.questions.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.Calibration;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.io.CalibrationText;
import org.taxlab.io.NumberText;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Quantity;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Bars;
import org.taxlab.ui.charts.Colour;

/** Words and draws a calibration. */
record CalibrateAnswer(
    Question question, Calibration calibration, Calibration.Fit fit, boolean finished)
    implements Answer {

  @Override
  public String asked() {
    List<String> aims = new ArrayList<>();
    if (calibration.holdDistribution()) {
      aims.add("keep the income distribution as it is");
    }
    Double share = calibration.compliantShare();
    if (share != null) {
      aims.add("give " + NumberText.percent(share) + " compliance");
    }
    return "Which settings " + String.join(" and ", aims) + "?";
  }

  @Override
  public List<String> findings() {
    return finished
        ? CalibrationText.sentences(calibration, fit)
        : List.of("Searching for the audit intensity.");
  }

  @Override
  public boolean isNoteworthy() {
    return true;
  }

  @Override
  public List<String> precision() {
    RunSettings run = fit.scenario().run();
    return List.of(
        calibration.compliantShare() == null
            ? "The payment probabilities are solved for, so there is no sampling error."
            : "Each intensity was tried on %s paths with seed %s. The interval covers their sampling error, and no error in the observed share."
                .formatted(NumberText.count(run.paths()), run.seed()));
  }

  @Override
  public List<AnswerFigure> figures() {
    if (!calibration.holdDistribution()) {
      return List.of();
    }
    Economy economy = fit.scenario().economy();
    List<String> classes =
        IntStream.range(0, economy.classes()).mapToObj(economy::className).toList();
    return List.of(
        new AnswerFigure(
            Bars.builder(
                    "Where the income classes come to rest",
                    "The observed class shares, and where trade and tax alone would take them before and after the fit.",
                    "Income class",
                    classes,
                    Axis.percent("Share of population"))
                .add("Observed", Colour.NEUTRAL, classShares(question.scenario().initial()))
                .add("At rest, before", Colour.variant(0), atRest(question.scenario()))
                .add("At rest, fitted", Colour.variant(1), atRest(fit.scenario()))
                .build()));
  }

  @Override
  public List<ReadableTable> tables() {
    GoalSeek.Solution intensity = fit.intensity();
    Stream<ReadableTable> audits =
        Stream.ofNullable(intensity)
            .map(
                found ->
                    new ReadableTable(
                        "The fitted audits",
                        List.of("Setting", "Value", "95% interval from", "95% interval to"),
                        List.of(
                            List.of(
                                ReadableTable.Cell.text(Quantity.AUDIT_INTENSITY.labelWithSymbol()),
                                ReadableTable.Cell.number(found.value()),
                                ReadableTable.Cell.number(found.interval().low()),
                                ReadableTable.Cell.number(found.interval().high())))));
    return Stream.concat(
            audits, calibration.holdDistribution() ? classTable().stream() : Stream.empty())
        .toList();
  }

  private List<ReadableTable> classTable() {
    List<List<ReadableTable.Cell>> rows = new ArrayList<>();
    double[] observed = classShares(question.scenario().initial());
    double[] before = atRest(question.scenario());
    double[] after = atRest(fit.scenario());
    for (int j = 0; j < observed.length; j++) {
      rows.add(
          List.of(
              ReadableTable.Cell.text(fit.scenario().economy().className(j)),
              ReadableTable.Cell.share(observed[j]),
              ReadableTable.Cell.share(before[j]),
              ReadableTable.Cell.share(after[j])));
    }
    return List.of(
        new ReadableTable(
            "Shares of the population",
            List.of("Income class", "Observed", "At rest, before", "At rest, fitted"),
            rows));
  }

  @Override
  public Data data() {
    TidyTable parameters = ScenarioTables.parameters(scenario());
    return new Data(scenario(), parameters, List.of(parameters));
  }

  @Override
  public Optional<Candidate> recommended() {
    return finished
        ? Optional.of(new Candidate(scenario(), "the fitted settings", question.scenario()))
        : Optional.empty();
  }

  @Override
  public Scenario scenario() {
    return CalibrationText.noted(calibration, fit);
  }

  /** Undefined where the solver finds no state of rest, which must not lose the fit. */
  private static double[] atRest(Scenario scenario) {
    try {
      return classShares(Equilibrium.of(scenario).state());
    } catch (InvalidInputException none) {
      return DoubleStream.generate(() -> Double.NaN).limit(scenario.economy().classes()).toArray();
    }
  }

  private static double[] classShares(Matrix state) {
    return IntStream.range(0, state.rows()).mapToDouble(state::rowSum).toArray();
  }
}
