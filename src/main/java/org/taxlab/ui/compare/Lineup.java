package org.taxlab.ui.compare;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;
import org.taxlab.questions.compare.Edits;
import org.taxlab.questions.compare.ReformWords;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.ui.library.ScenarioPicker;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.FittedDraws;
import org.taxlab.ui.navigation.Screen;

/** The baseline and the reforms as cards, with the ways to change them. */
final class Lineup extends Div {
  private final VisitorLibrary library;

  private final Consumer<Comparison> onChange;
  private final Runnable onTyping;
  private final Div cards = new Div();
  private final Paragraph followed = new Paragraph();
  private final Div adding = new Div();
  private final Paragraph hint = new Paragraph();
  private final Button copy = new Button("Change a copy of the baseline");
  private @Nullable Comparison comparison;
  private @Nullable ScenarioEditor editor;

  /** {@code onTyping} hears every change of {@link #editUnderWay}. */
  Lineup(VisitorLibrary library, Consumer<Comparison> onChange, Runnable onTyping) {
    this.library = library;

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
    followed.setId("followed");
    followed.getElement().setAttribute("role", "status");
    add(cards, adding, followed);
  }

  void show(Comparison shown) {
    comparison = shown;
    sayFollowed("");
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

  private ScenarioCard card(Comparison shown, int position) {
    ScenarioCard card =
        new ScenarioCard(shown, position, () -> change(Edits.release(shown, position), position));
    card.addAction("Edit", () -> edit(position));
    if (position == 0) {
      card.addAction("Replace", () -> pickFor(0));
    } else {
      card.addAction("Does it hold?", () -> askWhetherItHolds(shown, position));
      card.addAction("Remove", () -> change(Edits.remove(shown, position), position - 1));
      card.addAction("Make baseline", () -> change(Edits.makeBaseline(shown, position), 0));
    }
    card.addAction("Workbench", () -> Screen.WORKBENCH.open(shown.scenarios().get(position)));
    return card;
  }

  private static void askWhetherItHolds(Comparison shown, int position) {
    Scenario baseline = shown.baseline();
    List<String> draws = FittedDraws.of(baseline);
    Screen.QUESTION.open(
        RobustQuestion.of(baseline, shown.scenarios().get(position), draws),
        draws.isEmpty()
            ? "The ranges are a first guess around the baseline's values. Put in your own."
            : "The uncertain values come from the fit of this baseline.");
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
            position == 0 ? scenario : current.withoutMadeUpName(scenario),
            onTyping,
            edited -> {
              closeEditor();
              put(position, edited);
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
    new ScenarioPicker(library, picked -> put(position, picked)).open();
  }

  private void put(int position, Scenario scenario) {
    Comparison before = current();
    Comparison after = Edits.put(before, position, scenario);
    change(after, position);
    ReformWords.followed(before, after).ifPresent(this::sayFollowed);
  }

  /** The cards are made anew, so the button that had the keyboard's focus is gone. */
  private void change(Comparison changed, int focused) {
    onChange.accept(changed);
    ((ScenarioCard) cards.getComponentAt(focused)).focus();
  }

  /** The paragraph stays on the page while empty, or a screen reader would miss its text. */
  private void sayFollowed(String text) {
    followed.setText(text);
    followed.setClassName(text.isEmpty() ? "" : "notice info");
  }

  private int nextPosition() {
    return current().scenarios().size();
  }

  private Comparison current() {
    return requireNonNull(comparison);
  }
}
