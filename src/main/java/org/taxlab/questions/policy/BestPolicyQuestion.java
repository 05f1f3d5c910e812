package org.taxlab.questions.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.taxlab.analysis.policy.BestPolicy;
import org.taxlab.analysis.policy.Objective;
import org.taxlab.io.NumberText;
import org.taxlab.model.Audit;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Pending;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;
import org.taxlab.questions.optimum.OptimumQuestion;

/** When to audit, under a ceiling on the intensity and a budget or a cost. */
public final class BestPolicyQuestion implements QuestionType {

  public static final BestPolicyQuestion TYPE = new BestPolicyQuestion();

  public static final Option MAX_INTENSITY =
      Option.of(
              "maxIntensity",
              Option.Kind.NUMBER,
              "Highest intensity γ",
              "The audit intensity at full effort.")
          .asRequired();
  public static final Option AUDITS =
      Option.of(
          "audits",
          Option.Kind.NUMBER,
          "Budget of audits",
          "The most audits by the horizon, on average over paths (default: no limit).");
  public static final Option MAXIMIZE =
      Option.choice(
          "maximize",
          "Aim",
          "What to make largest: compliance (default), averaged over time, netRevenue at the horizon, or treasury, which needs accounts.",
          Arrays.stream(Objective.values()).map(Objective::word).toArray(String[]::new));
  public static final Option COST = OptimumQuestion.COST;

  private BestPolicyQuestion() {}

  @Override
  public String name() {
    return "best-policy";
  }

  @Override
  public String help() {
    return "Finds when to audit, by time and by compliance, and what that gains over steady audits.";
  }

  @Override
  public List<Option> options() {
    return List.of(MAX_INTENSITY, AUDITS, MAXIMIZE, COST, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
                "best-policy",
                Aim.POLICY,
                "When to audit",
                "When should a budget of audits be spent?",
                BestPolicyQuestion::prompts)
            .needing(
                scenario -> scenario.audit() != null,
                "This scenario starts without audits. Pick another, or turn audits on in the workbench."));
  }

  @Override
  public Computation prepare(Question question) {
    Options options = question.options();
    double ceiling = options.number(MAX_INTENSITY).orElseThrow();
    if (!(ceiling > 0) || !Quantity.AUDIT_INTENSITY.allows(ceiling)) {
      throw MAX_INTENSITY.refusal(
          NumberText.format(ceiling),
          ceiling > 0 ? Quantity.AUDIT_INTENSITY.rule() : "must be above 0");
    }
    double allowed = options.number(AUDITS).orElse(Double.POSITIVE_INFINITY);
    if (!(allowed > 0)) {
      throw AUDITS.refusal(NumberText.format(allowed), "must be above 0");
    }
    Objective objective =
        OptimumQuestion.wantsTreasury(question, MAXIMIZE)
            ? Objective.TREASURY
            : Arrays.stream(Objective.values())
                .filter(aim -> options.texts(MAXIMIZE).contains(aim.word()))
                .findAny()
                .orElse(Objective.COMPLIANCE);
    Scenario scenario = costed(question);
    BestPolicy search = new BestPolicy(scenario, objective, ceiling, allowed);
    return new Computation(
        search::check,
        0,
        (resources, progress) -> {
          Supplier<Answer> waiting =
              () ->
                  new Pending(
                      question, "When should the audits be made?", "Searching for the best rule.");
          BestPolicy.Result found =
              search.run(
                  resources.budget(), resources.workers(), done -> progress.report(done, waiting));
          return new BestPolicyAnswer(question, scenario, found);
        });
  }

  private static Scenario costed(Question question) {
    Scenario scenario = question.scenarioAsRun();
    Audit audit = scenario.audit();
    Optional<Double> cost = question.options().number(COST);
    if (cost.isPresent() && !Quantity.AUDIT_COST.allows(cost.get())) {
      throw COST.refusal(NumberText.format(cost.get()), Quantity.AUDIT_COST.rule());
    }
    return audit == null || cost.isEmpty()
        ? scenario
        : scenario.withAudit(audit.withCost(cost.get()));
  }

  /**
   * Starts from about the audits that the scenario makes anyway, so that only their timing changes.
   */
  private static List<Prompt> prompts(Suggestions suggest) {
    Scenario scenario = suggest.scenario();
    Audit audit = scenario.audit();
    double intensity = audit == null || audit.intensity() == 0 ? 1 : audit.intensity();
    double exposed = audit != null && audit.rate() == Rate.PROPORTIONAL ? 0.5 : 1;
    double audits =
        new BigDecimal(intensity * exposed * scenario.run().horizon(), new MathContext(2))
            .doubleValue();
    return List.of(
        Prompt.of(
            MAXIMIZE,
            (scenario.accounts() == null ? Objective.COMPLIANCE : Objective.TREASURY).word()),
        Prompt.of(AUDITS, audits)
            .hinting("By the horizon, on average. Leave it empty for no limit."),
        Prompt.of(MAX_INTENSITY, Math.min(Quantity.AUDIT_INTENSITY.max(), 5 * intensity))
            .hinting("How hard the office can audit at full effort."),
        Prompt.of(COST)
            .hinting(
                "Per head. It counts only where the aim is money. Empty takes the scenario's."));
  }
}
