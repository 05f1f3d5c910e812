package org.taxlab.ui.teach;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Lecturer.Overview;
import org.taxlab.classroom.Stage;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;

/** One exercise in the console. Its buttons have ids such as {@code exercise-2-open}. */
final class ExerciseCard extends Div {
  private final transient Lecturer lecturer;
  private final String id;
  private final transient Runnable changed;
  private final H3 title = new H3();
  private final Span stage = new Span();
  private final Paragraph tally = Parts.muted("");
  private final Refusals refusals = new Refusals();
  private final Div steps = Parts.box("toolbar");
  private final Div edits = Parts.box("toolbar class-edits");
  private final Map<String, Button> buttons = new LinkedHashMap<>();
  private final Button open;
  private transient @Nullable Posted posted;

  ExerciseCard(Lecturer lecturer, String id, Workshop workshop, Runnable changed) {
    this.lecturer = lecturer;
    this.id = id;
    this.changed = changed;
    open = step("open", "Open", Stage.OPEN);
    step("close", "Close", Stage.CLOSED);
    step("homework", "Set as homework", Stage.HOMEWORK);
    addButton(
        steps,
        "reveal",
        "Reveal",
        () -> Revealing.reveal(lecturer, Objects.requireNonNull(posted)));
    addButton(
        steps,
        "show",
        "Show on the projector",
        () -> lecturer.setStage(id, Objects.requireNonNull(posted).stage()));
    edit("preview", "Preview the answer", this::preview);
    edit("edit", "Edit", () -> correct(workshop));
    edit("up", "Move up", () -> lecturer.move(id, -1));
    edit("down", "Move down", () -> lecturer.move(id, 1));
    edit(
        "restart",
        "Start afresh",
        () -> ask("Start this exercise afresh?", "Start afresh", () -> lecturer.restart(id)));
    edit(
        "remove",
        "Remove",
        () -> ask("Remove this exercise?", "Remove", () -> lecturer.remove(id)));
    stage.addClassName("class-stage");
    addClassName("card");
    add(
        Parts.box("toolbar", title, stage),
        tally,
        Parts.box("class-buttons", steps, edits),
        refusals);
  }

  void show(Overview overview, Posted now) {
    posted = now;
    Stage at = now.stage();
    getElement().setAttribute("data-open", at.takesAnswers());
    Parts.update(title, now.heading());
    Parts.update(stage, at.label());
    tally.setId("exercise-" + now.number() + "-tally");
    Parts.update(
        tally,
        now.exercise().task().kind()
            + (at == Stage.WAITING ? "" : " · " + Projector.progress(overview, now)));
    open.setText(at == Stage.HOMEWORK ? "Open in class instead" : "Open");
    open.setThemeName(ButtonVariant.LUMO_PRIMARY.getVariantName(), at != Stage.HOMEWORK);
    buttons.forEach(
        (name, button) -> {
          button.setId("exercise-" + now.number() + "-" + name);
          button.setAriaLabel(button.getText() + ": " + now.heading());
          button.setVisible(
              switch (name) {
                case "open" -> at != Stage.OPEN && at != Stage.REVEALED;
                case "homework" -> at != Stage.HOMEWORK && at != Stage.REVEALED;
                case "close" -> at.takesAnswers();
                case "reveal" -> at != Stage.WAITING && at != Stage.REVEALED;
                case "show" ->
                    (at == Stage.REVEALED || at == Stage.OPEN)
                        && !id.equals(overview.room().shownId());
                case "restart" -> at != Stage.WAITING;
                case "up" -> now.number() > 1;
                case "down" -> now.number() < overview.room().exercises().size();
                default -> true;
              });
        });
  }

  private Button step(String name, String label, Stage next) {
    return addButton(steps, name, label, () -> lecturer.setStage(id, next));
  }

  private void edit(String name, String label, Runnable action) {
    addButton(edits, name, label, action)
        .addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
  }

  private Button addButton(Div bar, String name, String label, Runnable action) {
    Button button =
        new Button(
            label,
            click -> {
              refusals.attempt(action);
              changed.run();
            });
    buttons.put(name, button);
    bar.add(button);
    return button;
  }

  private void preview() {
    Exercise exercise = Objects.requireNonNull(posted).exercise();
    new ClassDialog("Preview, on this screen only", "Close", ExerciseDialog.preview(exercise))
        .open();
  }

  private void correct(Workshop workshop) {
    Posted old = Objects.requireNonNull(posted);
    TaskFields fields = TaskFields.of(old.exercise().task(), workshop);
    new ExerciseDialog(lecturer, old, fields, workshop.runs(), changed).open();
  }

  private void ask(String question, String action, Runnable deed) {
    ClassDialog.confirm(
        question,
        ExerciseDialog.loss(lecturer, id).orElse("No student has seen it."),
        action,
        () -> {
          deed.run();
          changed.run();
        });
  }
}
