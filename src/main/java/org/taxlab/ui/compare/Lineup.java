package org.taxlab.ui.compare;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.library.ScenarioPicker;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.shell.Notice;

/** The baseline and the reforms as cards, with the ways to change them. */
final class Lineup extends Div {
  private final VisitorLibrary library;
  private final Notices notices;
  private final Consumer<Comparison> onChange;
  private final Runnable onTyping;
  private final Div cards = new Div();
  private final Div adding = new Div();
  private final Paragraph hint = new Paragraph();
  private final Button copy = new Button("Change a copy of the baseline");
  private @Nullable Comparison comparison;
  private @Nullable ScenarioEditor editor;
  private @Nullable Notice undoOffer;

  /** {@code onTyping} hears every change of {@link #editUnderWay}. */
  Lineup(
      VisitorLibrary library, Notices notices, Consumer<Comparison> onChange, Runnable onTyping) {
    this.library = library;
    this.notices = notices;
    this.onChange = onChange;
    this.onTyping = onTyping;
    copy.setId("reform-from-copy");
    copy.addClickListener(click -> edit(nextPosition()));
    Button pick = new Button("Pick from the library", click -> pickFor(nextPosition()));
    pick.setId("reform-from-library");
    Div buttons = new Div(copy, pick);
    buttons.addClassName("toolbar");
    hint.addClassName("muted");
    adding.addClassName("compare-add");
    adding.add(hint, buttons);
    cards.addClassName("compare-cards");
    addClassName("compare-lineup");
    add(cards, adding);
  }

  void show(Comparison shown) {
    comparison = shown;
    if (undoOffer != null) {
      undoOffer.removeFromParent();
    }
    cards.removeAll();
    for (int position = 0; position < shown.scenarios().size(); position++) {
      cards.add(card(shown, position));
    }
    boolean first = shown.reforms().isEmpty();
    hint.setText(first ? "Now add a reform to set against the baseline." : "Add a reform");
    copy.setThemeName(ButtonVariant.LUMO_PRIMARY.getVariantName(), first);
    adding.setVisible(shown.reforms().size() < Comparison.MAX_REFORMS);
  }

  /** Back can leave the screen under an open editor. Its text stays stored, for the return. */
  @Override
  protected void onDetach(DetachEvent event) {
    closeEditor();
  }

  Work.@Nullable Edit editUnderWay() {
    return editor == null ? null : editor.edit();
  }

  void resume(Work.Edit edit) {
    edit(edit.position()).restore(edit.form());
  }

  void closeEditor() {
    ScenarioEditor open = editor;
    editor = null;
    if (open != null) {
      open.close();
    }
  }

  private Div card(Comparison shown, int position) {
    String label = shown.labels().get(position);
    Span role = new Span(position == 0 ? "Baseline" : "Reform " + position);
    role.addClassName("muted");
    Span name = new Span(label);
    name.addClassName("compare-name");
    Div buttons = new Div(action("Edit", label, () -> edit(position)));
    buttons.addClassName("toolbar");
    if (position == 0) {
      buttons.add(action("Replace", label, () -> pickFor(0)));
    } else {
      buttons.add(
          action("Remove", label, () -> undoably("Removed", label, Edits.remove(shown, position))),
          action(
              "Make baseline", label, () -> onChange.accept(Edits.makeBaseline(shown, position))));
    }
    buttons.add(
        action("Workbench", label, () -> Screen.WORKBENCH.open(shown.scenarios().get(position))));
    Div card = new Div(role, name, buttons);
    card.addClassNames("card", "compare-scenario", "variant-" + position);
    return card;
  }

  private ScenarioEditor edit(int position) {
    Comparison current = current();
    Scenario scenario =
        position < nextPosition()
            ? current.scenarios().get(position)
            : current.baseline().withName("").withDescription("");
    closeEditor();
    ScenarioEditor opened =
        new ScenarioEditor(
            position,
            scenario,
            onTyping,
            edited -> {
              closeEditor();
              onChange.accept(Edits.put(current(), position, edited));
              focusOn(position);
            });
    opened.addOpenedChangeListener(
        change -> {
          if (!change.isOpened() && editor == opened) {
            editor = null;
            onTyping.run();
          }
        });
    editor = opened;
    opened.open();
    return opened;
  }

  private void pickFor(int position) {
    Consumer<Scenario> put =
        picked -> {
          Comparison changed = Edits.put(current(), position, picked);
          if (position == 0) {
            undoably("Replaced", current().labels().get(0), changed);
          } else {
            onChange.accept(changed);
          }
          focusOn(position);
        };
    new ScenarioPicker(library, put).open();
  }

  private void undoably(String verb, String label, Comparison changed) {
    Comparison before = current();
    onChange.accept(changed);
    Notice offer = Notice.info(verb + " “" + label + "”.");
    Button undo = Notices.link("Undo", () -> onChange.accept(before));
    offer.add(undo);
    notices.post(offer);
    undoOffer = offer;
    undo.focus();
  }

  /** The cards are made anew, so the button that had the keyboard's focus is gone. */
  private void focusOn(int position) {
    cards
        .getComponentAt(position)
        .getElement()
        .executeJs("setTimeout(() => this.querySelector('vaadin-button').focus())");
  }

  private int nextPosition() {
    return current().scenarios().size();
  }

  private Comparison current() {
    return requireNonNull(comparison);
  }

  private static Button action(String text, String scenario, Runnable action) {
    Button button = Notices.link(text, action);
    button.setAriaLabel(text + ": " + scenario);
    return button;
  }
}
