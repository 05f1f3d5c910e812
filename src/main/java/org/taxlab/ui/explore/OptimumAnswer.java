package org.taxlab.ui.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.analysis.AuditOptimum.Optimum;
import org.taxlab.analysis.AuditOptimum.Trial;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyTables;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Words and draws the search for the best audit intensity. */
final class OptimumAnswer {
  private OptimumAnswer() {}

  static Answer partial(AuditOptimum.Result search) {
    return answer(search, "Searching: intensities tried so far, " + search.curve().size() + ".");
  }

  static Answer finished(AuditOptimum.Result search) {
    Optimum optimum = requireNonNull(search.optimum());
    ParameterRange range = search.experiment().ranges().get(0);
    List<String> warnings = new ArrayList<>();
    if (search.cost() == 0) {
      warnings.add(
          "These audits are free, so nothing speaks against more of them. Give them a cost.");
    } else if (optimum.interval().contains(range.to())) {
      warnings.add("The best intensity may lie beyond the range. Raise the highest intensity.");
    } else if (range.from() > 0 && optimum.interval().contains(range.from())) {
      warnings.add("The best intensity may lie below the range. Lower the lowest intensity.");
    }
    return answer(search, finding(search, optimum))
        .finished(StudyTables.of(search), Phrases.tidy(optimum.best().intensity()), warnings);
  }

  private static String finding(AuditOptimum.Result search, Optimum optimum) {
    Trial best = optimum.best();
    Interval interval = optimum.interval();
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
        best.intensity() > 0 && interval.low() < interval.high()
            ? "Intensities from " + Phrases.span(interval) + " are as good within sampling noise."
            : "");
  }

  private static Answer answer(AuditOptimum.Result search, String headline) {
    Experiment experiment = search.experiment();
    List<Trial> trials = search.curve();
    Plot.Builder revenue =
        Curves.withBand(
            experiment,
            headline,
            trials.stream().map(Trial::intensity).toList(),
            trials.stream().map(Trial::netRevenue).toList());
    Optimum optimum = search.optimum();
    if (optimum != null) {
      Curves.highlight(
          revenue, "Best", optimum.best().intensity(), optimum.best().netRevenue().mean());
    }
    String basis =
        Phrases.paragraph(
            "Net revenue is the tax collected per head since the start, less the cost of audits.",
            Phrases.basis(experiment),
            Phrases.OPENS);
    return Answer.of(
        experiment, headline, basis, List.of(figure(revenue, trials), costCurve(search)));
  }

  private static Answer.Figure costCurve(AuditOptimum.Result search) {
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

  private static Answer.Figure figure(Plot.Builder plot, List<Trial> trials) {
    return new Answer.Figure(
        plot.build(), trials.stream().map(trial -> Phrases.tidy(trial.intensity())).toList(), 1);
  }
}
