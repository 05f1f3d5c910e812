package org.taxlab.ui.compare;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.questions.compare.Reform;
import org.taxlab.questions.compare.ReformWords;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.shell.Notice;

/** One scenario of a comparison. A reform is shown as its differences from the baseline. */
final class ScenarioCard extends Div {
  private final String label;
  private final Div buttons = new Div();

  /** {@code onRelease} lets the settings that a reform holds follow the baseline again. */
  ScenarioCard(Comparison comparison, int position, Runnable onRelease) {
    label = comparison.labels().get(position);
    Span role = new Span(position == 0 ? "Baseline" : "Reform " + position);
    role.addClassName("muted");
    Span name = new Span(label);
    name.addClassName("compare-name");
    Div body = new Div();
    body.addClassName("compare-changes");
    if (position > 0) {
      describe(Reform.at(comparison, position), body, onRelease);
    } else {
      body.add(note("Reforms take every setting from here that they do not change."));
    }
    buttons.addClassName("toolbar");
    add(role, name, body, buttons);
    addClassNames("card", "compare-scenario", "variant-" + position);
  }

  void addAction(String text, Runnable action) {
    buttons.add(link(text, action));
  }

  void focus() {
    buttons.getElement().executeJs("setTimeout(() => this.querySelector('vaadin-button').focus())");
  }

  private void describe(Reform reform, Div body, Runnable onRelease) {
    List<String> lines = ReformWords.changes(reform);
    // A made-up name may already say it all.
    if (!lines.equals(List.of(label))) {
      body.add(new UnorderedList(lines.stream().map(ListItem::new).toArray(ListItem[]::new)));
    }
    ReformWords.obstacle(reform).ifPresent(text -> body.add(Notice.warning(text)));
    ReformWords.held(reform)
        .ifPresent(
            text -> {
              Paragraph held = note(text + " ");
              held.add(link("Let it follow", onRelease));
              body.add(held);
            });
  }

  private Button link(String text, Runnable action) {
    Button button = Notices.link(text, action);
    button.setAriaLabel(text + ": " + label);
    return button;
  }

  private static Paragraph note(String text) {
    Paragraph note = new Paragraph(text);
    note.addClassName("muted");
    return note;
  }
}
