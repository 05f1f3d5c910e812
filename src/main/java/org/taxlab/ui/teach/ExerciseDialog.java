package org.taxlab.ui.teach;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Stage;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.RevealPanel;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.Notice;

/** Makes or corrects an exercise. What needs a warning is saved only at the second press. */
final class ExerciseDialog extends ClassDialog {
  private final transient Lecturer lecturer;
  private final transient @Nullable Posted old;
  private final TaskFields fields;
  private final transient Runnable saved;
  private final TextField title = new TextField("Title");
  private final TextArea question = new TextArea("Question (optional)");
  private final TextArea takeaway = new TextArea("Takeaway (optional)");
  private final RunBar bar;
  private final Div findings = Parts.box("stack notices");
  private final Button save;
  private transient @Nullable Task warnedOf;

  ExerciseDialog(
      Lecturer lecturer, @Nullable Posted old, TaskFields fields, RunService runs, Runnable saved) {
    super(fields.kind(), "Cancel");
    this.lecturer = lecturer;
    this.old = old;
    this.fields = fields;
    this.saved = saved;
    bar = new RunBar(runs, "exercise");
    title.setId("exercise-title");
    title.setMaxLength(Exercise.LONGEST_TITLE);
    title.setValue(old == null ? fields.kind() : old.exercise().title());
    question.setId("exercise-question");
    question.setHelperText("Students do not see the scenario, so tell them what happens in it.");
    takeaway.setId("exercise-takeaway");
    takeaway.setHelperText("Shown when you reveal the answer.");
    if (old != null) {
      question.setValue(old.exercise().question());
      takeaway.setValue(old.exercise().takeaway());
    }
    body.add(title, fields, question, takeaway, bar, findings);
    addAction("Preview", "exercise-preview", () -> solve(this::showPreview));
    save = addAction("Save", "exercise-save", () -> solve(this::save));
    save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    addOpenedChangeListener(change -> bar.cancel());
  }

  /** What students are asked, and what the reveal will say of the model. */
  static Div preview(Exercise exercise) {
    Div preview = Parts.box("stack");
    warningOf(exercise.task()).map(Notice::warning).ifPresent(preview::add);
    preview.add(
        new Paragraph(exercise.question()),
        Parts.muted(exercise.task().brief()),
        new RevealPanel(exercise.task().reveal(List.of()), exercise.takeaway()));
    return preview;
  }

  /** What is lost if the exercise goes; empty if no student has seen it. */
  static Optional<String> loss(Lecturer lecturer, String id) {
    return lecturer
        .overview()
        .flatMap(
            now ->
                now.room()
                    .find(id)
                    .filter(posted -> posted.stage() != Stage.WAITING)
                    .map(posted -> now.tally(posted).answered()))
        .map(
            answers ->
                "This takes the exercise off the students’ screens, and deletes its answers (%d so far)."
                    .formatted(answers));
  }

  private static Optional<String> warningOf(Task task) {
    return Optional.of(task instanceof Goal goal ? goal.warning() : "").filter(w -> !w.isEmpty());
  }

  private void solve(Consumer<Exercise> then) {
    findings.removeAll();
    save.setText("Save");
    bar.start(
        fields.job(),
        null,
        task ->
            refusals.attempt(
                () ->
                    then.accept(
                        new Exercise(
                            title.getValue(), question.getValue(), takeaway.getValue(), task))));
  }

  private void showPreview(Exercise exercise) {
    warnedOf = null;
    show(preview(exercise));
  }

  private void save(Exercise exercise) {
    Task task = exercise.task();
    Div warnings = Parts.box("stack");
    if (!task.equals(warnedOf) && (old == null || !task.equals(old.exercise().task()))) {
      warningOf(task).map(Notice::warning).ifPresent(warnings::add);
      Optional.ofNullable(old)
          .flatMap(posted -> loss(lecturer, posted.id()))
          .ifPresent(
              loss -> warnings.add(Notice.warning("You changed more than the words. " + loss)));
    }
    if (warnings.getComponentCount() > 0) {
      warnedOf = task;
      save.setText("Save anyway");
      show(warnings);
      return;
    }
    if (old == null) {
      lecturer.add(List.of(exercise));
    } else {
      lecturer.correct(old.id(), exercise);
    }
    close();
    saved.run();
  }

  private void show(Div finding) {
    findings.add(finding);
    findings.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
  }
}
