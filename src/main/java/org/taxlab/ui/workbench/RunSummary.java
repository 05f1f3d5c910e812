package org.taxlab.ui.workbench;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Map;
import java.util.function.Consumer;
import org.taxlab.io.AccountWords;
import org.taxlab.io.NumberText;
import org.taxlab.questions.run.Story;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.shell.Notice;

/** The words above the charts: what happened, what it rests on, and what stands in the way. */
final class RunSummary extends Div {
  private static final int PROBLEMS_LISTED = 3;

  private final Paragraph headline = new Paragraph("Simulating…");
  private final Paragraph explanation = new Paragraph();
  private final Paragraph basis = new Paragraph();
  private final Div obstacles = new Div();
  private boolean hasFindings;

  RunSummary(ChangeEffect effect, Component runControls) {
    addClassName("workbench-summary");
    headline.setId("headline");
    headline.addClassName("headline");
    explanation.setId("explanation");
    basis.setId("basis");
    basis.addClassName("muted");
    obstacles.setId("form-problems");
    add(headline, explanation, effect, runControls, basis, obstacles);
  }

  void show(Findings findings) {
    hasFindings = true;
    headline.setText(headlineOf(findings));
    String story = Story.headline(findings.result());
    explanation.setText(
        findings.scenario().accounts() != null
            ? AccountWords.totals(findings.result()) + " " + story
            : Story.explanation(findings.scenario()));
    basis.setText(basisOf(findings));
  }

  static String headlineOf(Findings findings) {
    // An imported table says nothing of evasion, and the headline would pass for a finding.
    String proviso = findings.scenario().caveats().isEmpty() ? "" : "Assumed, not measured: ";
    return proviso
        + (findings.scenario().accounts() != null
            ? AccountWords.headline(findings.result())
            : Story.headline(findings.result()));
  }

  void clearObstacles() {
    obstacles.removeAll();
    if (!hasFindings) {
      headline.setText("Simulating…");
    }
  }

  /** Says that the form's settings have no picture. The run's status gives the reason. */
  void showNotRun() {
    obstacles.removeAll();
    if (hasFindings) {
      obstacles.add(Notice.warning("The results shown are those of your earlier settings."));
    } else {
      headline.setText("No results yet.");
    }
  }

  /** Lists the first few problems, each with a button that leads to its field. */
  void showProblems(Map<String, String> sentencesByField, Consumer<String> reveal) {
    showNotRun();
    obstacles.removeAll();
    int unlisted = sentencesByField.size() - PROBLEMS_LISTED;
    Notice notice =
        Notice.error(hasFindings ? "The results shown are those of your earlier settings." : "");
    sentencesByField.entrySet().stream()
        .limit(PROBLEMS_LISTED)
        .forEach(
            problem -> {
              Div line = new Div(problem.getValue() + " ");
              line.add(Notices.link("Show me", () -> reveal.accept(problem.getKey())));
              notice.add(line);
            });
    if (unlisted > 0) {
      notice.add(new Div("And " + unlisted + " more."));
    }
    obstacles.add(notice);
  }

  static String basisOf(Findings findings) {
    String noRest = findings.equilibrium().isEmpty() ? " No equilibrium x* was found." : "";
    if (!findings.scenario().hasEvents()) {
      return "With no audits or imitation, nothing is left to chance." + noRest;
    }
    String count = NumberText.count(findings.result().paths());
    if (!findings.isComplete()) {
      count += " of " + NumberText.count(findings.scenario().run().paths());
    }
    return "Paths: %s, seed %d. Each path is one possible history.%s%s"
        .formatted(
            count,
            findings.scenario().run().seed(),
            findings.paths().isEmpty() ? " Single paths have too many events to draw." : "",
            noRest);
  }
}
