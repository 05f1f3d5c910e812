package org.taxlab.questions.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.Driver;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.RobustResult;
import org.taxlab.analysis.Robustness;
import org.taxlab.io.NumberText;
import org.taxlab.io.report.Amounts;
import org.taxlab.io.report.Caveats;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.study.Phrases;

/** Words and draws whether a reform holds. Its report is the brief for a meeting. */
record RobustAnswer(Question question, Comparison comparison, RobustResult result, boolean finished)
    implements Answer {

  /** Seldom known, and yet they set the size of most effects. */
  private static final Set<String> KEY_GUESSES =
      Set.of(Quantity.AUDIT_EFFECTIVENESS.path(), Quantity.SECTOR_COMPLIANCE.path() + "[2]");

  @Override
  public String asked() {
    return "Does %s %s %s, even if the inputs are wrong?"
        .formatted(reform(), study().higherIsBetter() ? "raise" : "lower", words().outcome());
  }

  @Override
  public List<String> findings() {
    if (!finished) {
      return List.of("Cases tried so far: " + NumberText.count(result.cases().size()) + ".");
    }
    return result.defined().isEmpty()
        ? List.of(Phrases.subject(study().series()) + " is undefined in every case.")
        : words().findings();
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(Caveat.all(Caveats.of(comparison)));
    if (!finished || result.defined().isEmpty()) {
      return caveats;
    }
    int undefined = result.cases().size() - result.defined().size();
    if (undefined > 0) {
      caveats.add(
          new Caveat(
              "Left out, as the outcome is undefined there: %s cases.".formatted(undefined)));
    }
    double capped = result.share(RobustResult.Case::capped);
    if (capped > 0) {
      caveats.add(
          new Caveat(
              "In %s of the cases, keeping its ratio would take a setting beyond what it can be. It stops at its limit, so the reform is smaller there."
                  .formatted(RobustWords.percent(capped))));
    }
    Set<String> varied =
        study().experiment().ranges().stream()
            .map(ParameterRange::path)
            .collect(Collectors.toSet());
    List<String> held =
        Parameter.all(scenario()).stream()
            .filter(
                parameter ->
                    KEY_GUESSES.contains(parameter.path()) && !varied.contains(parameter.path()))
            .map(Phrases::name)
            .toList();
    if (!held.isEmpty()) {
      caveats.add(
          new Caveat(
              "Every other setting is taken as right, among them "
                  + String.join(", ", held)
                  + ". The true range is wider."));
    }
    if (!(result.noiseShare() <= RobustWords.NOISY)) {
      caveats.add(
          new Caveat(
              "Chance between paths widens the range of the effect, and pulls the share of wins towards a half. Raise the paths.",
              Options.PATHS));
    }
    return caveats;
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(
            "Each of the %s cases sets the uncertain values, and runs %s pairs of paths with shared luck, without and with the reform (seed %s)."
                .formatted(
                    NumberText.count(study().size()),
                    NumberText.count(scenario().run().paths()),
                    scenario().run().seed()),
            "A case's effect is the mean over its paths: a single history can turn out otherwise."),
        Phrases.paragraph(
            study().uncertainty().draws().isEmpty()
                ? ""
                : "Values that were drawn together stay together. Their shares of the variation overlap, and need not add up to 100%.",
            study().uncertainty().ranges().isEmpty()
                ? ""
                : "The ranges are assumed, not data: each is filled evenly, apart from the others.",
            "The share of wins counts these cases, and is no probability that the reform works: every other setting, and the model itself, is taken as right."));
  }

  @Override
  public List<String> varied() {
    List<String> varied = new ArrayList<>(Answer.super.varied());
    List<String> draws = question.options().texts(RobustQuestion.DRAWS);
    if (!draws.isEmpty()) {
      varied.add(0, Draws.inWords(draws, scenario()));
    }
    return varied;
  }

  @Override
  public List<AnswerFigure> figures() {
    return result.defined().isEmpty() ? List.of() : new RobustPlots(result, words()).figures();
  }

  @Override
  public List<ReadableTable> tables() {
    return List.of(
        new ReadableTable(
            "The mean effect on " + words().outcome(),
            List.of(
                "Reform", "Mean", "Low (5%)", "Middle", "High (95%)", "Clear wins", "Clear losses"),
            List.of(
                List.of(
                    ReadableTable.Cell.text(comparison.labels().get(1)),
                    effect(result.mean(RobustResult.Case::difference)),
                    effect(result.quantile(0.05)),
                    effect(result.quantile(0.5)),
                    effect(result.quantile(0.95)),
                    share(Standing.WINS.shareIn(result)),
                    share(Standing.LOSES.shareIn(result))))),
        new ReadableTable(
            "What the effect depends on",
            List.of(
                "Setting",
                "Values",
                "From",
                "To",
                "Share of variation",
                "Effect when low",
                "Effect when high"),
            result.drivers().stream().map(this::row).toList()));
  }

  @Override
  public Data data() {
    return RobustData.of(result, comparison);
  }

  private List<ReadableTable.Cell> row(Driver driver) {
    ParameterRange range = study().experiment().ranges().get(driver.input());
    boolean drawn = study().uncertainty().drawn().contains(range.path());
    return List.of(
        ReadableTable.Cell.text(Phrases.withSymbol(words().parameter(driver))),
        ReadableTable.Cell.text(drawn ? "joint draws" : "assumed range"),
        ReadableTable.Cell.number(range.from()),
        ReadableTable.Cell.number(range.to()),
        share(driver.explains()),
        effect(driver.low().difference()),
        effect(driver.high().difference()));
  }

  private ReadableTable.Cell effect(double value) {
    return new ReadableTable.Cell(words().signed(value), value, study().series().isShare());
  }

  private static ReadableTable.Cell share(double value) {
    return new ReadableTable.Cell(RobustWords.percent(value), value, true);
  }

  private Robustness study() {
    return result.study();
  }

  private String reform() {
    return Amounts.quoted(comparison.labels().get(1));
  }

  private RobustWords words() {
    return new RobustWords(result, reform());
  }
}
