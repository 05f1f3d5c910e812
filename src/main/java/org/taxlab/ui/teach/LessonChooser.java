package org.taxlab.ui.teach;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Lesson;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.runs.RunBar;

/** The ready-made lessons, each with a button. */
final class LessonChooser extends Div {
  LessonChooser(
      String action, Solver solver, RunService runs, BiConsumer<Lesson, List<Exercise>> onReady) {
    RunBar bar = new RunBar(runs, "lesson");
    Refusals refusals = new Refusals();
    Div cards = Parts.box("class-lessons");
    for (Lesson lesson : Lesson.values()) {
      Button take =
          Parts.button(
              action,
              "lesson-" + lesson.name().toLowerCase(Locale.ROOT),
              () ->
                  bar.start(
                      solver.lesson(lesson),
                      null,
                      exercises -> refusals.attempt(() -> onReady.accept(lesson, exercises))),
              ButtonVariant.LUMO_PRIMARY);
      take.setAriaLabel(action + ": " + lesson.title());
      cards.add(Parts.box("card", new H3(lesson.title()), new Paragraph(lesson.summary()), take));
    }
    add(cards, bar, refusals);
  }
}
