package org.taxlab.ui.workbench;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import org.taxlab.model.Series;
import org.taxlab.ui.draft.Notices;

/** Answers "What did my change do?", and offers the next steps. */
final class ChangeEffect extends Div {
  private final Paragraph sentence = new Paragraph();
  private final Span key = new Span();
  private final Div steps;

  ChangeEffect(Runnable compare, Runnable pin) {
    addClassNames("workbench-effect", "outcome");
    sentence.setId("change-effect");
    Button paired = Notices.link("Paired comparison", compare);
    paired.setId("compare-paired");
    paired
        .getElement()
        .setAttribute("title", "Gives both the same luck, to measure the effect more finely");
    Button pinned = Notices.link("Pin this as the reference", pin);
    pinned.setId("pin-reference");
    steps = new Div(key, paired, pinned);
    steps.addClassName("muted");
    steps.setVisible(false);
    add(sentence, steps);
  }

  void show(Findings findings, Series inView, boolean pinned) {
    Reference reference = findings.reference();
    boolean changed = !reference.changes().isEmpty();
    String lead = pinned && reference.differences().isEmpty() ? "This is the reference. " : "";
    sentence.setText(lead + EffectWords.sentence(findings, inView));
    key.setText(
        "The pale line is the reference: the scenario %s%s. ± allows for chance."
            .formatted(
                pinned ? "that you pinned" : "as opened",
                reference.differences().equals(reference.changes())
                    ? ""
                    : ", run with your present simulation settings"));
    steps.setVisible(changed);
    setClassName("changed", changed);
  }
}
