package org.taxlab.ui.teach;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.taxlab.classroom.ClassLimits;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.classes.ClassVisitor;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.PageHeader;

/** A lecturer's classes, and the ways to start one. */
@Route(value = TeachView.PATH, layout = MainLayout.class)
@PageTitle("Teach" + MainLayout.TITLE_SUFFIX)
@StyleSheet(Parts.STYLES)
final class TeachView extends Div implements BeforeEnterObserver {
  static final String PATH = "teach";
  static final String DEAD_LINK = "dead-link";

  private final transient ClassVisitor visitor;
  private final Div known = Parts.box("stack notices");
  private final Refusals refusals = new Refusals();

  TeachView(ClassVisitor visitor, Solver solver, RunService runs) {
    this.visitor = visitor;
    ClassLimits limits = visitor.limits();
    addClassNames("page", "stack", "class-page");
    add(
        new PageHeader(
            "Teach a class",
            "Students join on their phones with a code, and the projector shows their answers against the model. Nobody needs an account."),
        known,
        new H2("Start with a lesson"),
        new LessonChooser(
            "Start a class", solver, runs, (lesson, exercises) -> start(lesson.title(), exercises)),
        Parts.box(
            "toolbar class-links",
            Parts.button(
                "Start with my own exercises",
                "class-create",
                () -> refusals.attempt(() -> start("My class", List.of()))),
            new Anchor("c", "I am a student, and have a code")),
        refusals,
        Parts.muted(
            "A class is deleted %s after you start it, with its nicknames and answers. You can have %d classes, each with up to %d students and %d exercises."
                .formatted(
                    Parts.count(limits.keep().toDays(), "day"),
                    limits.perLecturer(),
                    limits.students(),
                    limits.exercises())));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    known.removeAll();
    if (event.getLocation().getQueryParameters().getParameters().containsKey(DEAD_LINK)) {
      known.add(
          Notice.warning(
              "That secret link opens no class. It may have been cut short or replaced, or its class may have been deleted."));
    }
    refusals.attempt(() -> known.add(Parts.classList(visitor.taught(), PATH)));
  }

  private void start(String name, List<Exercise> exercises) {
    UI.getCurrent().navigate(PATH + "/" + visitor.create(name, exercises));
  }
}
