package org.taxlab.questions.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.report.ComparisonPlots.View;
import org.taxlab.model.Audit;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.compare.CompareAnswer;
import org.taxlab.questions.fit.FitQuestion;
import org.taxlab.questions.output.ReportPart;

/**
 * One report for a meeting: what a reform changes, whether that holds, and the history behind it.
 *
 * @param history null if the baseline was not fitted to one
 */
public record Brief(CompareAnswer effect, Answer check, @Nullable Answer history) {
  private static final Set<String> DRAWN = Set.of(Series.LOST_SHARE, Series.TREASURY);

  private static final Caveat NO_CAUSE =
      new Caveat(
          "The history holds no figures on audits. The fit credits them with every rise in"
              + " compliance, so it does not show that more audits would cause one: that is the"
              + " model's assumption, and the reform's whole effect rests on it.");

  private static final Caveat ILLUSTRATION =
      new Caveat(
          "This illustrates a model, and is no costing. These figures take every input as right, so"
              + " quote them with the range under “Whether it holds”, whose middle case may lie well away from them.");

  private static final Caveat WIDER_GAP =
      new Caveat(
          "A published tax gap may cover other taxes than the table's, and error as well as evasion."
              + " Here all of it is read as evasion of the table's tax.");

  private static final Caveat FREE =
      new Caveat(
          "Audits cost nothing in this scenario, so the effect on the treasury is a gross figure.");

  /** The comparison behind a question of {@code robust}, with the baseline's own paths. */
  public static Comparison comparison(Question check) {
    return Comparison.of(check.scenario(), check.reforms());
  }

  /** The main finding of each part. */
  public List<String> headlines() {
    return Stream.of(effect, check).map(answer -> answer.findings().get(0)).toList();
  }

  public byte[] toHtml() {
    List<ReportPart> parts = new ArrayList<>();
    parts.add(effectPart());
    // The check's caveats start with the comparison's.
    List<Caveat> own = check.caveats().stream().filter(c -> !effect.caveats().contains(c)).toList();
    parts.add(new ReportPart("Whether it holds", check, own, check.figures(), check.tables()));
    if (history != null) {
      List<Caveat> doubts = new ArrayList<>(history.caveats());
      if (history.question().options().texts(FitQuestion.SERIES).contains(Series.LOST_SHARE)) {
        doubts.add(WIDER_GAP);
      }
      parts.add(
          new ReportPart(
              "The history behind it", history, doubts, history.figures(), history.tables()));
    }
    return ReportPart.report(check, parts);
  }

  private ReportPart effectPart() {
    Scenario baseline = effect.scenario();
    List<Series> listed =
        Series.indicators(baseline).stream()
            .filter(series -> series.isAccount() || series.key().equals(Series.COMPLIANT_SHARE))
            .toList();
    List<Series> drawn = listed.stream().filter(series -> DRAWN.contains(series.key())).toList();
    double horizon = baseline.run().horizon();
    List<AnswerFigure> figures = new ArrayList<>();
    for (View view : List.of(View.DIFFERENCES, View.TRAJECTORIES)) {
      AnswerFigure.Section section = new AnswerFigure.Section(view.label(), view.help());
      effect
          .plots(view, drawn, horizon)
          .forEach(plot -> figures.add(new AnswerFigure(plot, null, section)));
    }
    List<Caveat> caveats = new ArrayList<>(effect.caveats());
    caveats.add(ILLUSTRATION);
    Audit audit = baseline.audit();
    if (baseline.accounts() != null && audit != null && audit.cost() == 0) {
      caveats.add(FREE);
    }
    if (history != null) {
      caveats.add(NO_CAUSE);
    }
    return new ReportPart(
        "What the reform changes",
        effect,
        caveats,
        figures,
        effect.outcomes(
            Stream.concat(listed.stream(), Series.classTaxPaid(baseline).stream()).toList()));
  }
}
