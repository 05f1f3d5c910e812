package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Series;

/** One tab of charts. Only the open one is given findings, so hidden charts cost nothing. */
abstract class ResultPanel extends Div {
  private @Nullable Findings findings;

  ResultPanel() {
    addClassName("stack");
  }

  final void show(Findings newest) {
    findings = newest;
    redraw();
  }

  /** Draws the same findings again, after the user has chosen another part of them. */
  final void redraw() {
    if (findings != null) {
      draw(findings);
    }
  }

  abstract void draw(Findings findings);

  /** The indicator that this tab is mainly about. */
  Series inView(Findings findings) {
    return findings.compliantShare();
  }

  static Paragraph hint(String text) {
    Paragraph hint = new Paragraph(text);
    hint.addClassNames("muted", "workbench-hint");
    return hint;
  }
}
