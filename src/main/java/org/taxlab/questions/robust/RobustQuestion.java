package org.taxlab.questions.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.RobustResult;
import org.taxlab.analysis.Robustness;
import org.taxlab.io.Words;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.simulation.Budget;

/** Whether a reform still wins when the baseline's numbers are uncertain. */
public final class RobustQuestion implements QuestionType {

  public static final RobustQuestion TYPE = new RobustQuestion();

  private static final int USUAL_CASES = 256;
  private static final int PATHS_ON_SCREEN = 256;
  private static final long BYTES_PER_CASE = 600;

  private static final Set<String> BETTER_LOW =
      Set.of(
          Series.TAX_GAP,
          Series.GINI,
          Series.IMITATIONS,
          Series.TAX_LOST,
          Series.LOST_SHARE,
          Series.AUDIT_SPENDING);

  public static final Option VARY =
      Option.of(
              "vary",
              Option.Kind.RANGE,
              "Uncertain setting",
              "A parameter of the baseline and its range, such as audit.intensity=0.5:2. Repeat it for each.")
          .repeating();
  public static final Option DRAWS =
      Option.of(
              "draws",
              Option.Kind.DRAW,
              "Joint draws",
              "Values that belong together, such as audit.intensity=1.07,imitation.intensity=1.3. Repeat it for each draw.")
          .repeating();
  public static final Option SERIES =
      Option.of(
          "series",
          Option.Kind.SERIES,
          "Outcome",
          "The series (default: treasury with accounts, otherwise compliantShare).");
  public static final Option BETTER =
      Option.choice(
          "better",
          "A win is an outcome that is",
          "higher or lower (default: lower for tax lost, inequality, imitations and spending, otherwise higher).",
          "higher",
          "lower");
  public static final Option CASES =
      Option.of(
          "cases",
          Option.Kind.WHOLE,
          "Cases",
          "Combinations of the uncertain values to try (default: about " + USUAL_CASES + ").");

  private static final Dial CASE_COUNT =
      new Dial(
          CASES.field(),
          CASES.label(),
          4 * Robustness.MIN_CASES,
          RobustQuestion::cases,
          (question, cases) -> question.with(CASES, cases));

  private RobustQuestion() {}

  /** The question over these draws, or with none over half to twice the usual settings. */
  public static Question of(Scenario baseline, Scenario reform, List<String> draws) {
    Suggestions suggest = new Suggestions(baseline, Budget.COMMAND_LINE);
    List<ParameterRange> ranges =
        new ArrayList<>(draws.isEmpty() ? usualRanges(suggest) : List.of());
    ranges.addAll(moneyRanges(suggest));
    Options options =
        Options.NONE
            .with(SERIES, usualSeries(baseline))
            .with(Options.PATHS, PATHS_ON_SCREEN)
            .withAll(DRAWS, draws)
            .withAll(VARY, ranges.stream().map(Assignment::text).toList());
    return new Question(TYPE, "", "", baseline, List.of(reform), options);
  }

  /** The same for a first reform, which the user can exchange. */
  public static Question of(Scenario baseline, List<String> draws) {
    return of(baseline, UsualReforms.of(baseline).get(0), draws);
  }

  @Override
  public String name() {
    return "robust";
  }

  @Override
  public String help() {
    return "Gives a reform's mean effect at the horizon over uncertain parameters, how often it wins, and what decides that. A case takes the scenario's paths, by default up to "
        + usualPaths()
        + ".";
  }

  @Override
  public List<Option> options() {
    return List.of(VARY, DRAWS, SERIES, BETTER, CASES, Options.PATHS, Options.SEED);
  }

  @Override
  public boolean takesReforms() {
    return true;
  }

  @Override
  public int mostReforms() {
    return 1;
  }

  @Override
  public int usualPaths() {
    return 512;
  }

  @Override
  public List<Dial> dials() {
    return List.of(Dial.PATHS, CASE_COUNT, Dial.HORIZON);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "robust",
            Aim.POLICY,
            "Does it hold?",
            "Does a reform still win if my guesses are wrong?",
            RobustQuestion::prompts));
  }

  @Override
  public Computation prepare(Question question) {
    if (question.reforms().size() != 1) {
      throw new InvalidInputException(
          "reforms", "a list of " + question.reforms().size(), "must list exactly one reform");
    }
    Options options = question.options();
    if (!options.has(VARY) && !options.has(DRAWS)) {
      throw VARY.refusal("missing", "must be given, unless there are draws from a fit");
    }
    Comparison comparison = CompareQuestion.comparison(question);
    List<Scenario> pair = comparison.scenariosAsRun();
    Series series = sharedSeries(pair, options.text(SERIES).orElse(usualSeries(pair.get(0))));
    Robustness study =
        new Robustness(
            pair.get(0),
            pair.get(1),
            Draws.with(
                options.texts(DRAWS),
                Assignment.all(options, VARY).stream().map(Assignment::range).toList()),
            series,
            options.text(BETTER).map("higher"::equals).orElse(!BETTER_LOW.contains(series.key())),
            cases(question));
    return Computation.<RobustResult>of(
            study::check,
            (resources, progress) -> resources.run(study, progress),
            (result, finished) -> new RobustAnswer(question, comparison, result, finished))
        .holding(study.size() * BYTES_PER_CASE);
  }

  private static Series sharedSeries(List<Scenario> pair, String key) {
    Economy baseline = pair.get(0).economy();
    Economy reform = pair.get(1).economy();
    Series series = Series.named(pair.get(0), SERIES.field(), key);
    boolean sameGroups =
        baseline.classes() == reform.classes() && baseline.sectors() == reform.sectors();
    if (Series.all(pair.get(1)).stream().noneMatch(own -> own.key().equals(key))
        || (series.kind() == Series.Kind.GROUP && !sameGroups)) {
      throw SERIES.refusal(Words.quote(key), "must be a series that the reform has too");
    }
    return series;
  }

  /** Unless told otherwise, every draw gets the same number of turns. */
  private static int cases(Question question) {
    int draws = Math.max(1, question.options().all(DRAWS).size());
    return question
        .options()
        .count(CASES, Robustness.MIN_CASES, Robustness.MAX_CASES)
        .orElse(Math.min(Robustness.MAX_CASES, draws * Math.max(1, USUAL_CASES / draws)));
  }

  private static String usualSeries(Scenario scenario) {
    return scenario.accounts() == null ? Series.COMPLIANT_SHARE : Series.TREASURY;
  }

  /** How people behave is guessed, while the economy often comes from a table. */
  private static List<ParameterRange> usualRanges(Suggestions suggest) {
    List<Parameter> behaviour =
        suggest.usualSettings().stream()
            .filter(setting -> setting.path().matches("(audit|imitation)\\..*"))
            .toList();
    return (behaviour.isEmpty() ? suggest.usualSettings() : behaviour)
        .stream().limit(3).map(suggest::around).toList();
  }

  /** No history fits what an audit costs and recovers, and the treasury turns on it. */
  private static List<ParameterRange> moneyRanges(Suggestions suggest) {
    Scenario baseline = suggest.scenario();
    if (baseline.accounts() == null || baseline.audit() == null) {
      return List.of();
    }
    return Stream.of(Quantity.AUDIT_COST, Quantity.AUDIT_YEARS_BACK, Quantity.AUDIT_FINE)
        .map(quantity -> Parameter.named(baseline, quantity.path()))
        .filter(parameter -> parameter.valueIn(baseline) > 0)
        .map(suggest::around)
        .toList();
  }

  private static List<Prompt> prompts(Suggestions suggest) {
    List<ParameterRange> ranges = usualRanges(suggest);
    return List.of(
        Prompt.of(SERIES, usualSeries(suggest.scenario())),
        Prompt.of(DRAWS),
        Prompt.of(VARY, ranges.stream().map(Assignment::text).toList())
            .ranging(Suggestions::around)
            .extensible(),
        Prompt.of(CASES).atMost(16_384).folded(),
        suggest
            .paths(ranges, 4 * USUAL_CASES, PATHS_ON_SCREEN)
            .hinting("Pairs of random histories for each case.")
            .folded());
  }
}
