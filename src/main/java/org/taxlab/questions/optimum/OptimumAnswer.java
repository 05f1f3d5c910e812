package org.taxlab.questions.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.analysis.AuditOptimum.Optimum;
import org.taxlab.analysis.AuditOptimum.Trial;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Accounts;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Words and draws the search for the best audit intensity. */
record OptimumAnswer(Question question, AuditOptimum.Result search) implements Answer {
  @Override
  public String asked() {
    return "How much auditing brings the most %s by %s?"
        .formatted(
            search.isForTreasury() ? "to the treasury" : aim().replaceFirst("^the ", ""),
            measures().time("time ", scenario().run().horizon()));
  }

  @Override
  public List<String> findings() {
    Optimum optimum = search.optimum();
    return List.of(
        optimum == null
            ? "Searching: intensities tried so far, " + search.curve().size() + "."
            : finding(optimum));
  }

  @Override
  public List<String> varied() {
    return List.of(Answer.inWords(search.experiment().ranges().get(0), scenario()));
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(Caveat.all(search.experiment().caveats()));
    Optimum optimum = search.optimum();
    if (optimum == null) {
      return caveats;
    }
    if (measures().inYears() && !search.isForTreasury()) {
      caveats.add(new Caveat(Phrases.NO_BUDGET_FIGURE, OptimumQuestion.MAXIMIZE));
    }
    ParameterRange range = search.experiment().ranges().get(0);
    if (search.cost() == 0) {
      caveats.add(
          new Caveat(
              "These audits are free, so nothing speaks against more of them. Give them a cost.",
              OptimumQuestion.COST));
    } else if (optimum.interval().contains(range.to())) {
      caveats.add(
          new Caveat(
              "The best intensity may lie beyond the range. Raise the highest intensity.",
              OptimumQuestion.TO));
    } else if (range.from() > 0 && optimum.interval().contains(range.from())) {
      caveats.add(
          new Caveat(
              "The best intensity may lie below the range. Lower the lowest intensity.",
              OptimumQuestion.FROM));
    }
    optimum
        .rivals()
        .forEach(
            rival ->
                caveats.add(
                    new Caveat(
                        "There is another peak at audit intensity %s, with %s: %s."
                            .formatted(
                                NumberText.display(rival.trial().intensity(), 3),
                                amount(rival.trial(), 4),
                                rival.tied()
                                    ? "as good, within sampling noise"
                                    : "clearly lower"))));
    if (!optimum.coverage().settled()) {
      caveats.add(
          new Caveat(
              "The search ran out of tries before it had ruled out a better peak. Narrow the range."));
    }
    return caveats;
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(
            measures().inYears()
                ? objective().label() + ": " + objective().help()
                : "Net revenue is the tax collected per head since the start, less the cost of audits.",
            Phrases.basis(search.experiment()),
            search.optimum() == null ? "" : Phrases.coverage(search.optimum().coverage())));
  }

  @Override
  public List<ReadableTable> tables() {
    return List.of(
        new ReadableTable(
            "The intensities that were tried",
            List.of(
                "Audit intensity γ", objective().label(), "Compliant share", "Cost of all audits"),
            search.curve().stream()
                .map(
                    trial ->
                        List.of(
                            ReadableTable.Cell.number(trial.intensity()),
                            ReadableTable.Cell.of(
                                scenario(), objective(), trial.objective().mean()),
                            ReadableTable.Cell.share(trial.compliantShare().mean()),
                            ReadableTable.Cell.of(scenario(), spending(), spent(trial))))
                .toList()));
  }

  @Override
  public Data data() {
    return Data.of(StudyJson.of(search), StudyTables.of(search), scenario());
  }

  @Override
  public Optional<Candidate> recommended() {
    return Optional.ofNullable(search.optimum())
        .map(
            optimum ->
                Curves.candidate(
                    question,
                    search.experiment(),
                    List.of(Phrases.tidy(optimum.best().intensity()))));
  }

  @Override
  public Scenario scenario() {
    return search.experiment().base();
  }

  private Measures measures() {
    return Measures.of(scenario());
  }

  private Series objective() {
    return Phrases.series(search.experiment());
  }

  private String aim() {
    return measures().inYears() ? Phrases.object(objective()) : "net revenue";
  }

  private String amount(Trial trial, int digits) {
    return measures().amount(objective(), trial.objective().mean(), digits)
        + (search.isForTreasury() ? "" : " per head");
  }

  /** Of all taxpayers where there are accounts, and otherwise per head. */
  private Series spending() {
    return measures().inYears()
        ? Series.named(scenario(), "series", Series.AUDIT_SPENDING)
        : Series.auditCost();
  }

  private double spent(Trial trial) {
    Accounts accounts = scenario().accounts();
    return trial.auditCost().mean() * (accounts == null ? 1 : accounts.taxpayers());
  }

  private String finding(Optimum optimum) {
    String cost =
        measures().inYears()
            ? measures().money(search.cost()) + " a head"
            : NumberText.display(search.cost());
    Trial best = optimum.best();
    Interval interval = optimum.interval();
    if (optimum.shape() == AuditOptimum.Shape.FLAT) {
      return "At a cost of %s for each audit, no intensity from %s is clearly best: %s is about %s at all of them."
          .formatted(cost, Phrases.span(interval), aim(), amount(best, 3));
    }
    String advice =
        best.intensity() == 0
            ? "auditing does not pay: " + aim() + " is highest without it"
            : aim() + " is highest at audit intensity " + NumberText.display(best.intensity(), 3);
    return Phrases.paragraph(
        "At a cost of %s for each audit, %s, with %s and %s compliance."
            .formatted(
                cost, advice, amount(best, 4), NumberText.percent(best.compliantShare().mean())),
        interval.low() < interval.high()
            ? "Intensities from " + Phrases.span(interval) + " are as good within sampling noise."
            : "");
  }

  @Override
  public List<AnswerFigure> figures() {
    Experiment experiment = search.experiment();
    List<Trial> trials = search.curve();
    Plot.Builder revenue =
        Curves.withBand(
            experiment,
            Phrases.series(experiment),
            findings().get(0),
            trials.stream().map(Trial::intensity).toList(),
            trials.stream().map(Trial::objective).toList());
    Optimum optimum = search.optimum();
    if (optimum != null) {
      Curves.highlight(
          revenue, "Best", optimum.best().intensity(), optimum.best().objective().mean());
    }
    return List.of(figure(revenue, trials), costCurve());
  }

  private AnswerFigure costCurve() {
    List<Trial> trials =
        search.curve().stream()
            .sorted(Comparator.comparingDouble(trial -> trial.compliantShare().mean()))
            .toList();
    Trial least = trials.get(0);
    Trial most = trials.get(trials.size() - 1);
    String summary =
        "Compliance of %s costs %s in audits, and %s costs %s."
            .formatted(
                NumberText.percent(least.compliantShare().mean()),
                measures().amount(spending(), spent(least), 3)
                    + (measures().inYears() ? "" : " per head"),
                NumberText.percent(most.compliantShare().mean()),
                measures().amount(spending(), spent(most), 3));
    Plot.Builder plot =
        Plot.builder(
                "What compliance costs",
                summary,
                Axis.percent("Compliant share"),
                (measures().inYears()
                        ? Axis.of(scenario(), spending())
                        : Axis.of("Cost of all audits, per head"))
                    .fromZero())
            .line(
                "Mean cost",
                Colour.AUDIT,
                Curves.each(trials, trial -> trial.compliantShare().mean()),
                Curves.each(trials, this::spent));
    Optimum optimum = search.optimum();
    if (optimum != null) {
      Curves.highlight(plot, "Best", optimum.best().compliantShare().mean(), spent(optimum.best()));
    }
    return figure(plot, trials);
  }

  private AnswerFigure figure(Plot.Builder plot, List<Trial> trials) {
    return Curves.clickable(
        plot, question, search.experiment(), trials.stream().map(Trial::intensity).toList());
  }
}
