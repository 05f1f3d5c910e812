package org.taxlab.ui.student;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.Classroom;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Names;
import org.taxlab.classroom.Stage;
import org.taxlab.classroom.Student;
import org.taxlab.classroom.Student.Desk;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.classes.LineForm;
import org.taxlab.ui.classes.LivePanel;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.shell.EmptyState;
import org.taxlab.ui.shell.Notice;

/** A student's class: the way in, and then one exercise at a time, following the lecturer. */
final class DeskPanel extends LivePanel {
  private final transient Student student;
  private final transient RunService runs;
  private final transient ResultCache cache;
  private final H1 name = new H1("Your class");
  private final Paragraph who = Parts.muted("");
  private final Paragraph now = Parts.status("class-now");
  private final Div notices = Parts.box("stack notices");
  private final Div body = Parts.box("stack");
  private final Div others = Parts.box("stack class-others");
  private final Paragraph kept = Parts.muted("");
  private @Nullable LineForm joinForm;
  private @Nullable ExercisePanel panel;
  private @Nullable String chosenId;
  private String lastCall = "";
  private long version = -1;

  DeskPanel(Student student, RunService runs, ResultCache cache) {
    super(student::watch);
    this.student = student;
    this.runs = runs;
    this.cache = cache;
    who.setId("class-me");
    now.addClassName("visually-hidden");
    addClassName("stack");
    add(new Div(name, who), now, outage, notices, body, others, kept);
  }

  @Override
  protected void read() {
    Desk desk = student.desk().orElse(null);
    if (desk == null) {
      showEnd();
    } else if (desk.room().version() != version) {
      Parts.update(name, desk.room().name());
      Parts.update(
          kept,
          "Only your nickname and answers are stored, and your lecturer sees both. They are deleted with the class on %s at the latest. Come back in this browser to carry on."
              .formatted(desk.room().lastDay()));
      Parts.update(who, desk.nickname() == null ? "" : "You are " + desk.nickname());
      notices.removeAll();
      others.removeAll();
      if (desk.nickname() == null) {
        askToJoin(desk);
      } else {
        joinForm = null;
        showExercises(desk);
      }
      version = desk.room().version();
    }
  }

  /** For the student's own steps, which leave the class's version as it is. */
  private void redraw() {
    version = -1;
    refresh();
  }

  private void askToJoin(Desk desk) {
    panel = null;
    Parts.update(now, "");
    if (desk.removed()) {
      notices.add(Notice.warning("Your lecturer has removed your nickname, and its answers."));
    }
    if (desk.room().locked()) {
      notices.add(
          Notice.warning(
              "This class is locked, so nobody new can join."
                  + (desk.removed()
                      ? ""
                      : " If you joined before, use the same browser as then.")));
    }
    if (joinForm == null) {
      joinForm = new LineForm("class-nickname", "Choose a nickname", "Join", this::join);
      joinForm.field().setMaxLength(2 * Names.LONGEST_NICKNAME);
      joinForm.field().setHelperText("The class may see it. It need not be your real name.");
      body.removeAll();
      body.add(joinForm);
    }
    joinForm.setVisible(!desk.room().locked());
  }

  private void join(String nickname) {
    student.join(nickname);
    redraw();
  }

  private void showExercises(Desk desk) {
    Posted chosen = choose(desk).orElse(null);
    chosenId = chosen == null ? null : chosen.id();
    Parts.update(
        now, chosen == null ? "You are in." : chosen.heading() + ": " + chosen.stage().label());
    if (chosen == null) {
      panel = null;
      body.removeAll();
      body.add(
          new EmptyState(
              "You are in", "The next exercise appears here when your lecturer opens it."));
    } else if (panel != null && panel.takesAnswersTo(chosen)) {
      panel.showWords(chosen);
    } else {
      panel = new ExercisePanel(student, chosen, workOn(desk, chosen), runs, cache);
      body.removeAll();
      body.add(panel);
    }
    List<Posted> rest =
        desk.room().exercises().stream()
            .filter(posted -> posted.stage() != Stage.WAITING && !posted.id().equals(chosenId))
            .toList();
    String homework =
        Parts.homework(rest.stream().filter(posted -> !workOn(desk, posted).done()).toList());
    if (!homework.isEmpty() && (chosen == null || chosen.stage() != Stage.OPEN)) {
      notices.add(Notice.info(homework + ". You find it below, under “Other exercises”."));
    }
    if (!rest.isEmpty()) {
      others.add(new H2("Other exercises"));
      rest.forEach(posted -> others.add(link(posted, workOn(desk, posted))));
    }
  }

  /**
   * What the lecturer has just opened or revealed; otherwise the student's choice, or work to do.
   */
  private Optional<Posted> choose(Desk desk) {
    Classroom room = desk.room();
    Optional<Posted> shown = room.shown().filter(posted -> posted.stage() != Stage.WAITING);
    String call =
        shown
            .filter(posted -> posted.stage() == Stage.OPEN || posted.stage() == Stage.REVEALED)
            .map(posted -> posted.id() + posted.stage())
            .orElse("");
    boolean called = version >= 0 && !call.isEmpty() && !call.equals(lastCall);
    lastCall = call;
    if (called) {
      return shown;
    }
    return room.find(chosenId)
        .filter(posted -> posted.stage() != Stage.WAITING)
        .or(() -> first(room, posted -> posted.stage() == Stage.OPEN))
        .or(() -> first(room, p -> p.stage() == Stage.HOMEWORK && !workOn(desk, p).done()))
        .or(() -> shown);
  }

  private NativeButton link(Posted posted, Work work) {
    String own = work.done() ? ", done" : work.tries() > 0 ? ", not completed" : "";
    NativeButton button = new NativeButton();
    button.add(new Span(posted.heading() + " "), new Span(posted.stage().label() + own));
    button.setId("class-exercise-" + posted.number());
    button.addClickListener(
        click -> {
          chosenId = posted.id();
          redraw();
          body.getElement().executeJs("this.querySelector('h2')?.focus()");
        });
    return button;
  }

  private void showEnd() {
    List.of(notices, body, others).forEach(Div::removeAll);
    List.of(who, kept).forEach(line -> line.setText(""));
    Parts.update(now, "This class has ended.");
    body.add(
        new EmptyState(
            "This class has ended",
            "It has been deleted, with all nicknames and answers.",
            new Anchor("c", "Join another class")));
  }

  private static Optional<Posted> first(Classroom room, Predicate<Posted> wanted) {
    return room.exercises().stream().filter(wanted).findFirst();
  }

  private static Work workOn(Desk desk, Posted posted) {
    return Objects.requireNonNullElse(desk.work().get(posted.id()), Work.NONE);
  }
}
