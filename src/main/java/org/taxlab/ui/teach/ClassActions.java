package org.taxlab.ui.teach;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taxlab.classroom.Classroom;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Lecturer.Member;
import org.taxlab.io.FileNames;
import org.taxlab.io.TidyTable;
import org.taxlab.io.Xlsx;
import org.taxlab.ui.classes.LineForm;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.shell.LinkField;
import org.taxlab.ui.shell.Notice;

/** What a lecturer does to the class as a whole. */
final class ClassActions extends Div {
  private final transient Lecturer lecturer;
  private final transient Runnable changed;
  private final Refusals refusals = new Refusals();
  private final Button lock;
  private final Notice noLink =
      Notice.info(
          "Only this browser can run this class. Make a secret link, to get in from another computer or after its cookies are cleared.");
  private String name = "";
  private boolean locked;
  private boolean hasLink;

  ClassActions(Lecturer lecturer, Runnable changed) {
    this.lecturer = lecturer;
    this.changed = changed;
    lock = action("Lock", "class-lock", () -> lecturer.setLocked(!locked));
    DownloadButton download = new DownloadButton("Download the answers", this::spreadsheet);
    download.setId("class-download");
    Button delete = action("Delete", "class-delete", this::askToDelete);
    delete.addThemeVariants(ButtonVariant.LUMO_ERROR, ButtonVariant.LUMO_TERTIARY);
    addClassName("stack");
    add(
        noLink,
        Parts.box(
            "toolbar",
            download,
            action("Students", "class-students", this::listStudents),
            lock,
            action("Secret link", "class-secret", this::offerSecretLink),
            action("Rename", "class-rename", this::rename),
            delete),
        refusals);
  }

  void show(Classroom room) {
    name = room.name();
    locked = room.locked();
    hasLink = room.hasSecretLink();
    noLink.setVisible(!hasLink);
    Parts.update(lock, locked ? "Let new students in" : "Lock out new students");
  }

  private Button action(String label, String id, Runnable action) {
    return Parts.button(
        label,
        id,
        () -> {
          refusals.attempt(action);
          changed.run();
        });
  }

  private Optional<Download> spreadsheet() {
    List<TidyTable> tables = new ArrayList<>();
    return refusals.attempt(() -> tables.addAll(lecturer.tables()))
        ? Optional.of(
            new Download(FileNames.of(name, "answers", "xlsx"), () -> Xlsx.toBytes(tables)))
        : Optional.empty();
  }

  private void listStudents() {
    List<Member> members = lecturer.students();
    Div rows = Parts.box("class-members");
    for (Member member : members) {
      Div row = new Div(new Span(member.nickname()));
      Button remove = new Button("Remove", click -> askToRemove(member, row));
      remove.setAriaLabel("Remove " + member.nickname());
      remove.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
      row.add(remove);
      rows.add(row);
    }
    new ClassDialog(
            "Students", "Close", members.isEmpty() ? new Paragraph("Nobody has joined yet.") : rows)
        .open();
  }

  private void askToRemove(Member member, Div row) {
    ClassDialog.confirm(
        "Remove this nickname?",
        "“%s” and its answers are deleted, and the student is told. Unless the class is locked, they can join again."
            .formatted(member.nickname()),
        "Remove",
        () -> {
          lecturer.removeStudent(member.id());
          row.removeFromParent();
          changed.run();
        });
  }

  private void offerSecretLink() {
    ClassDialog dialog =
        new ClassDialog(
            "Secret link",
            "Close",
            new Paragraph(
                "Whoever opens the secret link can run this class, read its answers and delete it. Keep it off the projector."),
            new Paragraph(
                hasLink
                    ? "This class has one, which cannot be shown again. If it is lost or has leaked, replace it: the old one stops working, and every other browser is signed out."
                    : "It is shown once, so copy it to a safe place."));
    Button make = new Button(hasLink ? "Replace the link" : "Make the link");
    make.setId("class-secret-make");
    make.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    make.addClickListener(click -> dialog.refusals.attempt(() -> showNewLink(dialog, make)));
    if (hasLink) {
      dialog.body.add(
          new Div(
              Parts.button(
                  "Sign this browser out",
                  "class-sign-out",
                  () ->
                      leave(
                          "Sign this browser out?",
                          "You will need the secret link to run the class here again.",
                          "Sign out",
                          lecturer::signOut))));
    }
    dialog.getFooter().add(make);
    dialog.open();
  }

  private void showNewLink(ClassDialog dialog, Button make) {
    LinkField link =
        new LinkField(
            "class-secret-link", "Secret link", SecretLinkView.PATH + "/" + lecturer.newSecret());
    link.addClassName("class-secret");
    dialog.body.removeAll();
    dialog.body.add(
        new Paragraph(
            "Copy it to a safe place now: it cannot be shown again. It is blurred until you click it, in case this screen is projected."),
        link);
    make.setVisible(false);
    link.copyButton().focus();
    changed.run();
  }

  private void rename() {
    ClassDialog dialog = new ClassDialog("Rename the class", "Cancel");
    LineForm form =
        new LineForm(
            "class-name",
            "Name",
            "Rename",
            typed -> {
              lecturer.rename(typed);
              dialog.close();
              changed.run();
            });
    form.field().setValue(name);
    dialog.body.add(form);
    dialog.open();
    form.field().focus();
  }

  private void askToDelete() {
    leave(
        "Delete this class?",
        "Its exercises, nicknames and answers are deleted for good. Download the answers first if you need them.",
        "Delete",
        lecturer::delete);
  }

  private static void leave(String question, String consequence, String action, Runnable deed) {
    ClassDialog.confirm(
        question,
        consequence,
        action,
        () -> {
          deed.run();
          UI.getCurrent().navigate(TeachView.PATH);
        });
  }
}
