package org.taxlab.ui.student;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.taxlab.classroom.Student;
import org.taxlab.hosting.FollowsLecture;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.classes.ClassVisitor;
import org.taxlab.ui.classes.LineForm;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** Asks for a code at {@code /c}, and is the class at {@code /c/<code>}. */
@Route(value = "c/:code?/:pass?", layout = MainLayout.class)
@PageTitle("Your class" + MainLayout.TITLE_SUFFIX)
@StyleSheet(Parts.STYLES)
final class StudentView extends Div implements FollowsLecture, BeforeEnterObserver {
  private final transient ClassVisitor visitor;
  private final transient RunService runs;
  private final transient ResultCache cache;

  StudentView(ClassVisitor visitor, RunService runs, ResultCache cache) {
    this.visitor = visitor;
    this.runs = runs;
    this.cache = cache;
    addClassNames("page", "stack", "class-page", "class-student");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String code = event.getRouteParameters().get("code").orElse("");
    String pass = event.getRouteParameters().get("pass").orElse("");
    LineForm form = new LineForm("class-code", "Class code", "Continue", this::go);
    removeAll();
    if (code.isEmpty() || !form.attempt(() -> show(visitor.enter(code, pass)))) {
      form.field().setValue(code);
      askForCode(form);
    }
  }

  private void show(Student student) {
    add(new DeskPanel(student, runs, cache));
  }

  private void askForCode(LineForm form) {
    form.field().setHelperText("It is on your lecturer’s screen.");
    form.field().getElement().setAttribute("autocapitalize", "characters");
    form.field().setAutofocus(true);
    Refusals refusals = new Refusals();
    add(new PageHeader("Join a class", "No account is needed."), form, refusals);
    refusals.attempt(() -> add(Parts.classList(visitor.joined(), "c")));
  }

  private void go(String typed) {
    visitor
        .enter(typed, "")
        .desk()
        .ifPresent(desk -> UI.getCurrent().navigate("c/" + desk.room().code()));
  }
}
