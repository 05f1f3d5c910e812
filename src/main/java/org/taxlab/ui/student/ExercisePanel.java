package org.taxlab.ui.student;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Stage;
import org.taxlab.classroom.Student;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.classroom.exercise.Unit;
import org.taxlab.classroom.game.Game;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.library.LibraryException;
import org.taxlab.ui.classes.LineForm;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.RevealPanel;
import org.taxlab.ui.play.GamePanel;
import org.taxlab.ui.shell.Notice;

/** One exercise at one stage. Until it is revealed, nothing of its answer is put on the page. */
final class ExercisePanel extends Div {
  private final transient Student student;
  private final String id;
  private final boolean open;
  private final H2 title = new H2();
  private final Paragraph question = new Paragraph();
  private final Paragraph brief = new Paragraph();
  private final Paragraph homework = Parts.muted("");
  private final Paragraph own = Parts.status("class-answer");
  private @Nullable GamePanel game;

  ExercisePanel(Student student, Posted posted, Work work, RunService runs, ResultCache cache) {
    this.student = student;
    id = posted.id();
    open = posted.stage().takesAnswers();
    title.setId("class-title");
    title.getElement().setAttribute("tabindex", "-1");
    brief.addClassName("class-brief");
    addClassNames("stack", "class-exercise");
    add(title, homework, question, brief);
    showWords(posted);
    Task task = posted.exercise().task();
    if (!open) {
      own.setText(ownAnswer(task, work));
      add(own);
      showResult(posted, work);
    } else if (task instanceof Prediction prediction) {
      add(guessForm(prediction.unit(), work), own);
    } else if (task instanceof Goal goal) {
      add(new GoalPanel(student, id, goal, work, runs, cache));
    } else if (task instanceof Contest contest) {
      game = new GamePanel(contest.game(work.choices()), next -> store(contest, next), false);
      addClassName("class-game");
      add(game, own);
      showIfOver(game.game());
    }
  }

  /** Whether this panel can stay, with whatever has been typed into it. */
  boolean takesAnswersTo(Posted posted) {
    return open && posted.id().equals(id) && posted.stage().takesAnswers();
  }

  void showWords(Posted posted) {
    Parts.update(title, posted.heading());
    Parts.update(question, posted.exercise().question());
    Parts.update(brief, posted.exercise().task().brief());
    Parts.update(
        homework,
        posted.stage() == Stage.HOMEWORK
            ? "Homework. The result appears here once your lecturer reveals it."
            : "");
  }

  private Component guessForm(Unit unit, Work work) {
    LineForm form =
        new LineForm(
            "class-guess", "Your guess", "Send", typed -> confirm(unit, student.guess(id, typed)));
    form.field().setHelperText(unit.help());
    form.field().setPrefixComponent(new Span(unit.prefix()));
    form.field().setSuffixComponent(new Span(unit.suffix()));
    if (work.done()) {
      form.field().setValue(unit.typed(work.value()));
      confirm(unit, work);
    }
    return form;
  }

  private void confirm(Unit unit, Work work) {
    own.setText(
        "Your guess of %s is saved. You can change it while the exercise is open."
            .formatted(unit.exactly(work.value())));
  }

  private void store(Contest contest, Game next) {
    try {
      student.play(id, next.moves());
      showIfOver(next);
    } catch (LibraryException refusal) {
      Game stored =
          contest.game(student.desk().map(desk -> desk.work().get(id)).orElse(Work.NONE).choices());
      Objects.requireNonNull(game).show(stored);
      showIfOver(stored);
      throw refusal;
    }
  }

  private void showIfOver(Game played) {
    if (played.isOver()) {
      own.setText(
          "Your score is saved. You will see how it compares when your lecturer reveals it.");
    }
  }

  private void showResult(Posted posted, Work work) {
    if (posted.stage() != Stage.REVEALED) {
      add(Notice.info("This exercise is closed. The result appears here once it is revealed."));
      return;
    }
    add(new RevealPanel(student.revealed(id), posted.exercise().takeaway()));
    if (posted.exercise().task() instanceof Contest contest && work.done()) {
      // On request, or a reveal would replay every student's game at once.
      Div place = new Div();
      place.add(
          Parts.button(
              "What was skill, and what was luck?",
              "class-debrief",
              () -> {
                place.removeAll();
                place.add(new GamePanel(contest.game(work.choices()), over -> {}));
              }));
      add(place);
    }
  }

  private static String ownAnswer(Task task, Work work) {
    if (work.tries() == 0) {
      return "You gave no answer.";
    }
    if (task instanceof Prediction prediction) {
      return "You guessed " + prediction.unit().exactly(work.value()) + ".";
    }
    if (task instanceof Goal goal) {
      return (work.done() ? "You met the goal with " : "You missed the goal with ")
          + goal.challenge().settings(work.choices())
          + ".";
    }
    return work.done()
        ? "You scored " + ((Contest) task).level().word(work.value()) + "."
        : "You played %d of %d rounds.".formatted(work.choices().size(), Game.ROUNDS);
  }
}
