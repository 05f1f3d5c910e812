package org.taxlab.ui.teach;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.classroom.ClassLimits;
import org.taxlab.classroom.Classroom;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Lecturer.Overview;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.ui.classes.LivePanel;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.shell.Addresses;
import org.taxlab.ui.shell.LinkField;
import org.taxlab.ui.shell.Notice;

/** Where a lecturer runs a class. It may be projected too, so it shows counts and no answers. */
final class Console extends LivePanel {

  private final transient Lecturer lecturer;
  private final transient ClassLimits limits;
  private final transient Workshop workshop;
  private final H1 name = new H1("Your class");
  private final Div joining = Parts.box("card class-joining");
  private final Span students = new Span();
  private final Div list = Parts.box("stack class-exercises");
  private final Map<String, ExerciseCard> cards = new LinkedHashMap<>();
  private final ClassActions actions;
  private final Paragraph kept = Parts.muted("");
  private final Div page;

  Console(Lecturer lecturer, ClassLimits limits, Workshop workshop) {
    super(lecturer::watch);
    this.lecturer = lecturer;
    this.limits = limits;
    this.workshop = workshop;
    students.setId("class-joined");
    actions = new ClassActions(lecturer, this::refresh);
    Div adding =
        Parts.box(
            "toolbar",
            new Span("Add:"),
            Parts.button(
                Prediction.KIND, "add-prediction", () -> add(new PredictionFields(workshop, null))),
            Parts.button(Goal.KIND, "add-goal", () -> add(new GoalFields(workshop, null))),
            Parts.button(Contest.KIND, "add-game", () -> add(new ContestFields(null))),
            Parts.button("A ready-made lesson", "add-lesson", this::addLesson));
    page =
        Parts.box(
            "page stack class-page",
            name,
            outage,
            joining,
            new H2("Exercises"),
            list,
            adding,
            new H2("The class"),
            actions,
            kept);
    add(page);
  }

  @Override
  protected void read() {
    lecturer
        .overview()
        .ifPresentOrElse(
            this::show,
            () -> {
              removeAll();
              add(LecturerView.shut());
            });
  }

  private void show(Overview overview) {
    Classroom room = overview.room();
    if (page.getParent().isEmpty()) {
      removeAll();
      add(page);
    }
    if (joining.getComponentCount() == 0) {
      showHowToJoin(room);
    }
    Parts.update(name, room.name());
    Parts.update(
        students, Parts.count(overview.students(), "student") + (room.locked() ? ", locked" : ""));
    Parts.update(
        kept,
        "This class is deleted on %s, with its nicknames and answers: download them before then. It takes %d students and %d exercises."
            .formatted(room.lastDay(), limits.students(), limits.exercises()));
    actions.show(room);
    List<String> order = room.exercises().stream().map(Posted::id).toList();
    if (!order.equals(List.copyOf(cards.keySet())) || list.getComponentCount() == 0) {
      arrange(order);
    }
    cards.forEach((id, card) -> room.find(id).ifPresent(posted -> card.show(overview, posted)));
  }

  private void arrange(List<String> order) {
    Map<String, ExerciseCard> old = Map.copyOf(cards);
    cards.clear();
    list.removeAll();
    for (String id : order) {
      ExerciseCard card =
          old.containsKey(id)
              ? old.get(id)
              : new ExerciseCard(lecturer, id, workshop, this::refresh);
      cards.put(id, card);
      list.add(card);
    }
    if (order.isEmpty()) {
      list.add(
          new Paragraph("There are none yet. Students see an exercise only once you open it."));
    }
  }

  private void showHowToJoin(Classroom room) {
    Span code = new Span(room.code());
    code.setId("class-join-code");
    code.addClassName("class-code");
    Anchor projector =
        new Anchor(TeachView.PATH + "/" + room.code() + "/projector", "Open the projector view");
    projector.setId("class-projector");
    projector.setTarget(AnchorTarget.BLANK);
    projector.addClassName("class-call");
    joining.add(
        Parts.box("class-figure", Parts.muted("Class code"), code, students),
        new LinkField("class-link", "Link for students", Projector.joinPath(room)),
        projector);
    Addresses.resolve(joining, "c", this::warnIfLocal);
  }

  private void warnIfLocal(String address) {
    if (Addresses.isLocal(address)) {
      joining.add(
          Notice.warning(
              "This link and the QR code work only on this computer. For students’ phones, open the lab by an address that they can reach, and start the class there."));
    }
  }

  private void add(TaskFields fields) {
    new ExerciseDialog(lecturer, null, fields, workshop.runs(), this::refresh).open();
  }

  private void addLesson() {
    ClassDialog dialog = new ClassDialog("Add a lesson", "Cancel");
    dialog.body.add(
        new LessonChooser(
            "Add",
            workshop.solver(),
            workshop.runs(),
            (lesson, exercises) -> {
              lecturer.add(exercises);
              dialog.close();
              refresh();
            }));
    dialog.open();
  }
}
