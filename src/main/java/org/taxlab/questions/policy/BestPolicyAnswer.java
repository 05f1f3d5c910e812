package org.taxlab.questions.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.taxlab.analysis.policy.AuditRule;
import org.taxlab.analysis.policy.AuditRule.Period;
import org.taxlab.analysis.policy.BestPolicy;
import org.taxlab.analysis.policy.BestPolicy.Measure;
import org.taxlab.analysis.policy.Objective;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.ReadableTable.Cell;
import org.taxlab.questions.study.Phrases;

/** Words an audit rule, beside steady audits. */
record BestPolicyAnswer(Question question, Scenario scenario, BestPolicy.Result found)
    implements Answer {

  /** A rule is called best only this near the bound on all rules. */
  private static final double NEAR_BOUND = 0.003;

  @Override
  public String asked() {
    return "When should %s be made, for the most %s?"
        .formatted(
            hasBudget() ? NumberText.display(found.allowed()) + " audits" : "audits",
            isForTreasury()
                ? "money in the treasury"
                : found.objective().isMoney() ? measured() : "compliance");
  }

  @Override
  public List<String> findings() {
    return List.of(
        gain(),
        RuleWords.of(found.policy().rule(), scenario.run().horizon(), measures()),
        standing());
  }

  @Override
  public List<String> varied() {
    return List.of(
        "Audit intensity from 0 to "
            + NumberText.display(found.ceiling())
            + ", by time and by compliance");
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(Answer.super.caveats());
    boolean money = found.objective().isMoney();
    if (measures().inYears() && money && !isForTreasury()) {
      caveats.add(new Caveat(Phrases.NO_BUDGET_FIGURE, BestPolicyQuestion.MAXIMIZE));
    }
    if (!hasBudget() && !money) {
      caveats.add(
          new Caveat(
              "With no budget, nothing speaks against auditing all the time. Give a budget of audits.",
              BestPolicyQuestion.AUDITS));
    } else if (!hasBudget()
        && scenario.regimes().stream().allMatch(regime -> regime.audit().cost() == 0)) {
      caveats.add(
          new Caveat(
              "These audits are free, so nothing speaks against more of them. Give them a cost.",
              BestPolicyQuestion.COST));
    } else if (hasBudget() && found.policy().audits() < 0.99 * found.allowed()) {
      caveats.add(
          new Caveat(
              "Part of the budget is left, since "
                  + (money
                      ? "more audits would not pay, or the highest intensity allows no more."
                      : "the highest intensity allows no more.")));
    }
    List<Period> periods = found.policy().rule().periods();
    if (periods.size() > 1
        && !periods.get(periods.size() - 1).audits(scenario.initial().columnSum(0))) {
      caveats.add(
          new Caveat(
              "The rule eases off at the end only because nothing after %s counts. A tax office that lives on would not."
                  .formatted(measures().time("time ", scenario.run().horizon()))));
    }
    if (scenario.regimes().stream()
            .anyMatch(regime -> !regime.audit().response().equals(Response.NONE))
        || scenario.regimes().stream().map(regime -> regime.audit().intensity()).distinct().count()
            > 1) {
      caveats.add(
          new Caveat(
              "The rule and the steady audits both replace the scenario's own timed intensities and response curve of audits."));
    }
    return caveats;
  }

  @Override
  public List<String> precision() {
    String budget =
        hasBudget()
            ? " The budget holds on average; a single path may make more audits or fewer."
            : "";
    return List.of(
        (found.isExact()
                ? "Nothing is sampled: the values are solved for on a grid of time and compliance."
                : "The values come from %s pairs of fresh paths that the search never saw, drawn from seed %s. Intervals are 95%%."
                    .formatted(NumberText.count(found.paths()), scenario.run().seed()))
            + budget);
  }

  @Override
  public List<AnswerFigure> figures() {
    return List.of(new AnswerFigure(new RuleMap(scenario, found).plot()));
  }

  @Override
  public List<ReadableTable> tables() {
    AuditRule rule = found.policy().rule();
    return List.of(
        new ReadableTable(
            "The rule beside steady audits",
            List.of(
                "Policy",
                "Intensity",
                "Mean number of audits",
                WordUtils.capitalize(measured(), '.')),
            List.of(row("The rule", found.policy()), row("Steady audits", found.steady()))),
        new ReadableTable(
            "The rule, period by period",
            List.of("From time", "Until", "Audit"),
            IntStream.range(0, rule.periods().size())
                .mapToObj(
                    i ->
                        List.of(
                            Cell.time(scenario, rule.periods().get(i).start()),
                            Cell.time(scenario, rule.end(i, scenario.run().horizon())),
                            Cell.text(RuleWords.where(rule.periods().get(i).zones(), 1, ""))))
                .toList()));
  }

  @Override
  public Data data() {
    return PolicyData.of(found, policy(), isOptimal());
  }

  @Override
  public Optional<Candidate> recommended() {
    return Optional.of(
        new Candidate(
            policy(),
            "the rule that was found, whose %s over the whole run is %s, against %s with steady audits; compliance at the very end can be lower, as the rule eases off there"
                .formatted(
                    measured(), amount(found.policy().value()), amount(found.steady().value())),
            named(found.steady().scenario(), "Steady audits")));
  }

  private Scenario policy() {
    return named(found.policy().scenario(), isOptimal() ? "Best audit rule" : "Audit rule found");
  }

  private Scenario named(Scenario followed, String name) {
    return followed.withName(name).withRun(question.scenario().run());
  }

  private String gain() {
    String steady =
        "steady audits at intensity " + NumberText.display(found.steady().rule().intensity(), 3);
    if (found.policy().equals(found.steady())) {
      return "No rule was found that beats %s, whose %s is %s."
          .formatted(steady, measured(), amount(found.steady().value()));
    }
    boolean clear = found.gain().interval().low() > 0;
    return "%s: %s is %s, against %s with %s."
        .formatted(
            clear
                ? "Timing the audits gains " + gap(found.gain())
                : "The rule is no clear gain, at " + gap(found.gain()),
            measured(),
            amount(found.policy().value()),
            amount(found.steady().value()),
            found.objective().isMoney()
                ? "the best " + steady
                : "the same budget spent on " + steady);
  }

  private String standing() {
    String audits =
        "It makes %s audits on average%s."
            .formatted(
                NumberText.display(found.policy().audits(), 3),
                found.objective().isMoney()
                    ? ", and the best steady intensity %s, each at a cost of %s per head"
                        .formatted(
                            NumberText.display(found.steady().audits(), 3),
                            NumberText.display(scenario.regimes().get(0).audit().cost()))
                    : "");
    if (found.isExact()) {
      return audits
          + " No rule within these limits can exceed "
          + NumberText.percent(Math.ceil(found.bound() * 1000) / 1000)
          + ".";
    }
    return audits
        + " It is a good rule, but not proven best: "
        + (found.objective().isMoney()
            ? "money depends on more than the compliant share."
            : "with classes audited unequally, what an audit does depends on who evades.");
  }

  private boolean isOptimal() {
    return found.bound() - found.policy().value().value() <= NEAR_BOUND;
  }

  private boolean hasBudget() {
    return Double.isFinite(found.allowed());
  }

  private String measured() {
    return isForTreasury()
        ? "treasury income"
        : found.objective().isMoney() ? "net revenue" : "average compliance";
  }

  private boolean isForTreasury() {
    return found.objective() == Objective.TREASURY;
  }

  private Measures measures() {
    return Measures.of(scenario);
  }

  private Series series() {
    return Series.named(scenario, "series", found.objective().series());
  }

  private String amount(Measure measure) {
    return found.objective().isMoney()
        ? measures().amount(series(), measure.value(), 4) + (isForTreasury() ? "" : " per head")
        : NumberText.percent(measure.value());
  }

  private String gap(Measure gain) {
    double scale = found.objective().isMoney() ? 1 : 100;
    // Enough digits for the ends of the interval to differ.
    double finer =
        Math.log10(Math.abs(gain.value()) / (gain.interval().high() - gain.interval().low()));
    int digits = Double.isFinite(finer) ? (int) Math.max(2, Math.min(5, Math.ceil(finer) + 1)) : 2;
    return measures().amount(series(), scale * gain.value(), digits)
        + (isForTreasury() ? "" : found.objective().isMoney() ? " per head" : " percentage points")
        + (found.isExact()
            ? ""
            : " (95%% interval %s to %s)"
                .formatted(
                    measures().amount(series(), scale * gain.interval().low(), digits),
                    measures().amount(series(), scale * gain.interval().high(), digits)));
  }

  private List<Cell> row(String name, BestPolicy.Outcome outcome) {
    double value = outcome.value().value();
    return List.of(
        Cell.text(name),
        Cell.number(outcome.rule().intensity()),
        Cell.number(outcome.audits()),
        found.objective().isMoney() ? Cell.of(scenario, series(), value) : Cell.share(value));
  }
}
