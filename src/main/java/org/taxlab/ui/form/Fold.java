package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A folded section. It builds its controls when first opened, and flags a problem inside it. */
final class Fold extends Details {
  private final Span gist = new Span();
  private boolean everOpened;

  /**
   * Adds the section to the controls that are refreshed.
   *
   * @param gistOf a few words on what the section holds
   * @param keyPrefixes what the keys of the fields inside start with
   */
  Fold(
      Controls controls,
      String title,
      Function<Draft, String> gistOf,
      Function<Controls, Component> content,
      String... keyPrefixes) {
    FormState state = controls.state();
    List<String> prefixes = Arrays.asList(keyPrefixes);
    Region<Boolean> body =
        new Region<>(
            state, draft -> everOpened, (inner, built) -> built ? content.apply(inner) : new Div());
    addClassName("form-fold");
    gist.addClassName("form-gist");
    setSummary(new Span(new Span(title), gist));
    add(body);
    addOpenedChangeListener(
        change -> {
          everOpened = true;
          body.refresh();
        });
    controls.onRefresh(
        draft -> {
          boolean faulty =
              state.reading().problems().keySet().stream().anyMatch(key -> holds(prefixes, key));
          String text = faulty ? "needs a correction" : gistOf.apply(draft);
          if (!text.equals(gist.getText())) {
            gist.setText(text);
          }
          gist.setClassName("form-problem", faulty);
          if (state.sought().filter(key -> holds(prefixes, key)).isPresent()) {
            setOpened(true);
          }
          body.refresh();
        });
  }

  private static boolean holds(List<String> prefixes, String key) {
    return prefixes.stream().anyMatch(key::startsWith);
  }
}
