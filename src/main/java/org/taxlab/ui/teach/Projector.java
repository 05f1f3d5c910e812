package org.taxlab.ui.teach;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.Classroom;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Lecturer.Overview;
import org.taxlab.classroom.Lecturer.Tally;
import org.taxlab.classroom.Stage;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.ui.classes.LivePanel;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.classes.RevealPanel;
import org.taxlab.ui.shell.Addresses;
import org.taxlab.ui.shell.QrCode;

/**
 * What the room sees: how to join, the open question with a count of answers, or a reveal. Its few
 * buttons run a lesson from a computer whose only screen is the projector.
 */
final class Projector extends LivePanel {
  private static final String OPEN_NEXT = "Open the next exercise";

  private final transient Lecturer lecturer;
  private final H1 title = new H1("Your class");
  private final Div content = Parts.box("stack");
  private final Paragraph count = Parts.status("projector-count");
  private final Paragraph homework = Parts.muted("");
  private final Div joining = Parts.box("projector-joining");
  private final Paragraph joined = new Paragraph();
  private final Refusals refusals = new Refusals();
  private final Anchor console = new Anchor(TeachView.PATH, "Manage the class");
  private final Button open = step(OPEN_NEXT, "open", this::openNext);
  private final Button close = step("Close", "close", this::closeShown);
  private final Button reveal = step("Reveal", "reveal", this::revealShown);
  private final Button code;
  private final Div screen;
  private transient @Nullable Classroom drawn;

  Projector(Lecturer lecturer) {
    super(lecturer::watch);
    this.lecturer = lecturer;
    code = step("Show the code", "code", room -> lecturer.showCode());
    joined.setId("projector-joined");
    screen =
        Parts.box(
            "projector",
            Parts.box("stack projector-main", title, content, count, homework),
            joining,
            Parts.box(
                "toolbar projector-steps", open, close, reveal, code, console, outage, refusals));
    add(screen);
  }

  static String joinPath(Classroom room) {
    return "c/" + room.code() + "/" + room.pass();
  }

  /** Counts alone, which tell nobody what to answer. */
  static String progress(Overview overview, Posted posted) {
    Tally tally = overview.tally(posted);
    Task task = posted.exercise().task();
    String of = " of " + overview.students();
    if (task instanceof Goal) {
      return tally.answered() + of + " tried, " + tally.done() + " met the goal";
    }
    return task instanceof Contest
        ? tally.answered() + of + " started, " + tally.done() + " finished"
        : tally.answered() + of + " answered";
  }

  @Override
  protected void read() {
    Overview overview = lecturer.overview().orElse(null);
    if (overview == null) {
      removeAll();
      add(LecturerView.shut());
      return;
    }
    Classroom room = overview.room();
    if (screen.getParent().isEmpty()) {
      removeAll();
      add(screen);
    }
    if (joining.getComponentCount() == 0) {
      showHowToJoin(room);
    }
    if (drawn == null || drawn.version() != room.version()) {
      draw(room);
    }
    Parts.update(
        joined,
        Parts.count(overview.students(), "student") + (room.locked() ? ", locked" : " joined"));
    Parts.update(
        count,
        room.shown()
            .filter(posted -> posted.stage() != Stage.REVEALED)
            .map(p -> (p.stage().takesAnswers() ? "" : "Closed: ") + progress(overview, p))
            .orElse(""));
  }

  private void draw(Classroom room) {
    Posted shown = room.shown().orElse(null);
    boolean revealed = shown != null && shown.stage() == Stage.REVEALED;
    screen
        .getElement()
        .setAttribute("data-shows", shown == null ? "code" : revealed ? "reveal" : "question");
    title.setText(shown == null ? room.name() : shown.heading());
    content.removeAll();
    if (shown != null && revealed) {
      content.add(new RevealPanel(lecturer.revealed(shown.id()), shown.exercise().takeaway()));
    } else if (shown != null) {
      Paragraph brief = new Paragraph(shown.exercise().task().brief());
      brief.addClassName("class-brief");
      content.add(new Paragraph(shown.exercise().question()), brief);
    }
    homework.setText(Parts.homework(room.exercises()));
    open.setText(
        next(room)
            .filter(posted -> posted.stage() == Stage.OPEN)
            .map(posted -> "Back to exercise " + posted.number())
            .orElse(OPEN_NEXT));
    open.setEnabled(next(room).isPresent());
    close.setEnabled(shown != null && shown.stage().takesAnswers());
    reveal.setEnabled(shown != null && !revealed);
    code.setEnabled(shown != null);
    drawn = room;
    // The browser's reply counts as a use, so a projector that is run from elsewhere is not idle.
    getElement().executeJs("return true").then(reply -> {});
  }

  private void showHowToJoin(Classroom room) {
    Span address = new Span();
    Addresses.resolve(address, "c", whole -> address.setText(whole.replaceFirst("^https://", "")));
    Paragraph joinCode = new Paragraph(room.code());
    joinCode.addClassName("class-code");
    joinCode.setId("projector-join-code");
    console.setHref(TeachView.PATH + "/" + room.code());
    joining.add(
        new QrCode(joinPath(room)),
        new Div(new Paragraph(new Span("Scan, or go to "), address), joinCode, joined));
  }

  /** A step acts on the class as it is drawn, which is what the lecturer saw when pressing. */
  private Button step(String label, String name, Consumer<Classroom> action) {
    return Parts.button(
        label,
        "projector-" + name,
        () -> {
          refusals.attempt(() -> Optional.ofNullable(drawn).ifPresent(action));
          refresh();
        });
  }

  private void openNext(Classroom room) {
    next(room).ifPresent(posted -> lecturer.setStage(posted.id(), Stage.OPEN));
  }

  private void closeShown(Classroom room) {
    room.shown().ifPresent(posted -> lecturer.setStage(posted.id(), Stage.CLOSED));
  }

  private void revealShown(Classroom room) {
    room.shown().ifPresent(posted -> Revealing.reveal(lecturer, posted));
  }

  /** An open exercise that the code has displaced comes back first. */
  private static Optional<Posted> next(Classroom room) {
    return room.exercises().stream()
        .filter(posted -> posted.stage() == Stage.OPEN && !posted.id().equals(room.shownId()))
        .findFirst()
        .or(() -> room.exercises().stream().filter(p -> p.stage() == Stage.WAITING).findFirst());
  }
}
