package org.taxlab.questions.optimum;

import java.util.List;
import java.util.stream.Stream;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Audit;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;

/** Which audit intensity brings the most net revenue. */
public final class OptimumQuestion implements QuestionType {

  public static final OptimumQuestion TYPE = new OptimumQuestion();

  public static final Option COST =
      Option.of(
          "cost",
          Option.Kind.NUMBER,
          "Cost of an audit",
          "Cost per head of one audit of everyone, instead of the scenario's.");
  public static final Option FROM =
      Option.of(
          "from",
          Option.Kind.NUMBER,
          "Lowest intensity γ",
          "The lowest intensity to try (default: 0).");
  public static final Option TO =
      Option.of(
          "to",
          Option.Kind.NUMBER,
          "Highest intensity γ",
          "The highest intensity to try (default: 10).");

  public static final Option MAXIMIZE =
      Option.choice(
          "maximize",
          "Aim",
          "What to make largest: netRevenue (default), or treasury, which needs accounts.",
          Series.NET_REVENUE,
          Series.TREASURY);

  private static final Quantity INTENSITY = Quantity.AUDIT_INTENSITY;

  private OptimumQuestion() {}

  @Override
  public String name() {
    return "optimum";
  }

  @Override
  public String help() {
    return "Finds the audit intensity with the highest net revenue, or treasury, at the horizon.";
  }

  @Override
  public List<Option> options() {
    return List.of(COST, FROM, TO, MAXIMIZE, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
                "optimum",
                Aim.POLICY,
                "Audit at a cost",
                "How much auditing pays best?",
                OptimumQuestion::prompts)
            .needing(
                scenario -> scenario.audit() != null,
                "This scenario starts without audits. Pick another, or turn audits on in the workbench."));
  }

  @Override
  public Computation prepare(Question question) {
    Scenario scenario = question.scenarioAsRun();
    Options options = question.options();
    double ownCost = scenario.audit() == null ? 0 : scenario.audit().cost();
    double cost = number(options, COST, Quantity.AUDIT_COST, ownCost);
    double from = number(options, FROM, INTENSITY, 0);
    double to = number(options, TO, INTENSITY, 10);
    if (to <= from) {
      throw TO.refusal(NumberText.format(to), "must be above " + NumberText.format(from));
    }
    AuditOptimum search =
        wantsTreasury(question, MAXIMIZE)
            ? AuditOptimum.forTreasury(scenario, cost, from, to)
            : new AuditOptimum(scenario, cost, from, to);
    return Computation.<AuditOptimum.Result>of(
        search::check,
        (resources, progress) -> search.run(resources.budget(), resources.workers(), progress),
        (result, finished) -> new OptimumAnswer(question, result));
  }

  /** Whether the option names the treasury, which a scenario without accounts is refused. */
  public static boolean wantsTreasury(Question question, Option aim) {
    boolean wanted = question.options().texts(aim).contains(Series.TREASURY);
    if (wanted && question.scenario().accounts() == null) {
      throw aim.refusal(Words.quote(Series.TREASURY), "needs a scenario with accounts");
    }
    return wanted;
  }

  private static double number(Options options, Option option, Quantity quantity, double usual) {
    double value = options.number(option).orElse(usual);
    if (!quantity.allows(value)) {
      throw option.refusal(NumberText.format(value), quantity.rule());
    }
    return value;
  }

  private static List<Prompt> prompts(Suggestions suggest) {
    Audit audit = suggest.scenario().audit();
    ParameterRange range =
        audit == null
            ? new ParameterRange(INTENSITY.path(), 0, 10)
            : suggest.search(Parameter.named(suggest.scenario(), INTENSITY.path()));
    boolean counted = suggest.scenario().accounts() != null;
    String guessed =
        " The scenario gives none, so this starts at about "
            + (counted
                ? "the yearly evasion that one audit ends."
                : "a tenth of the tax collected in one unit of time.");
    List<Prompt> prompts =
        List.of(
            Prompt.of(COST, suggest.auditCost())
                .hinting(
                    Quantity.AUDIT_COST.help()
                        + (audit == null || audit.cost() == 0 ? guessed : "")),
            Prompt.of(FROM, range.from()),
            Prompt.of(TO, range.to()),
            suggest.paths(List.of(range), AuditOptimum.MOST_VALUES, 1000));
    return counted
        ? Stream.concat(Stream.of(Prompt.of(MAXIMIZE, Series.TREASURY)), prompts.stream()).toList()
        : prompts;
  }
}
