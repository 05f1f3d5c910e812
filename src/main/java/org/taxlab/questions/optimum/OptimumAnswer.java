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
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Scenario;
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
    return "How much auditing brings the most net revenue by time "
        + NumberText.display(scenario().run().horizon())
        + "?";
  }

  @Override
  public List<String> findings() {
    Optimum optimum = search.optimum();
    return List.of(
        optimum == null
            ? "Searching: intensities tried so far, " + search.curve().size() + "."
            : finding(search, optimum));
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
                        "There is another peak at audit intensity %s, with %s per head: %s."
                            .formatted(
                                NumberText.display(rival.trial().intensity(), 3),
                                NumberText.display(rival.trial().netRevenue().mean()),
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
            "Net revenue is the tax collected per head since the start, less the cost of audits.",
            Phrases.basis(search.experiment()),
            search.optimum() == null ? "" : Phrases.coverage(search.optimum().coverage())));
  }

  @Override
  public List<ReadableTable> tables() {
    return List.of(
        new ReadableTable(
            "The intensities that were tried",
            List.of("Audit intensity γ", "Net revenue", "Compliant share", "Cost of all audits"),
            search.curve().stream()
                .map(
                    trial ->
                        List.of(
                            ReadableTable.Cell.number(trial.intensity()),
                            ReadableTable.Cell.number(trial.netRevenue().mean()),
                            ReadableTable.Cell.share(trial.compliantShare().mean()),
                            ReadableTable.Cell.number(trial.auditCost().mean())))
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

  private static String finding(AuditOptimum.Result search, Optimum optimum) {
    Trial best = optimum.best();
    Interval interval = optimum.interval();
    if (optimum.shape() == AuditOptimum.Shape.FLAT) {
      return "At a cost of %s for each audit, no intensity from %s is clearly best: net revenue is about %s per head at all of them."
          .formatted(
              NumberText.display(search.cost()),
              Phrases.span(interval),
              NumberText.display(best.netRevenue().mean(), 3));
    }
    String advice =
        best.intensity() == 0
            ? "auditing does not pay: net revenue is highest without it"
            : "net revenue is highest at audit intensity "
                + NumberText.display(best.intensity(), 3);
    return Phrases.paragraph(
        "At a cost of %s for each audit, %s, with %s per head and %s compliance."
            .formatted(
                NumberText.display(search.cost()),
                advice,
                NumberText.display(best.netRevenue().mean()),
                NumberText.percent(best.compliantShare().mean())),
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
            trials.stream().map(Trial::netRevenue).toList());
    Optimum optimum = search.optimum();
    if (optimum != null) {
      Curves.highlight(
          revenue, "Best", optimum.best().intensity(), optimum.best().netRevenue().mean());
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
        "Compliance of %s costs %s per head in audits, and %s costs %s."
            .formatted(
                NumberText.percent(least.compliantShare().mean()),
                    NumberText.display(least.auditCost().mean(), 3),
                NumberText.percent(most.compliantShare().mean()),
                    NumberText.display(most.auditCost().mean(), 3));
    Plot.Builder plot =
        Plot.builder(
                "What compliance costs",
                summary,
                Axis.percent("Compliant share"),
                Axis.of("Cost of all audits, per head").fromZero())
            .line(
                "Mean cost",
                Colour.AUDIT,
                Curves.each(trials, trial -> trial.compliantShare().mean()),
                Curves.each(trials, trial -> trial.auditCost().mean()));
    Optimum optimum = search.optimum();
    if (optimum != null) {
      Curves.highlight(
          plot, "Best", optimum.best().compliantShare().mean(), optimum.best().auditCost().mean());
    }
    return figure(plot, trials);
  }

  private AnswerFigure figure(Plot.Builder plot, List<Trial> trials) {
    return Curves.clickable(
        plot, question, search.experiment(), trials.stream().map(Trial::intensity).toList());
  }
}
