package org.taxlab.ui.teach;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import org.taxlab.classroom.Lecturer;
import org.taxlab.hosting.FollowsLecture;
import org.taxlab.ui.classes.ClassVisitor;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** A class for those who run it: its console, or its projector. */
@Route(value = TeachView.PATH + "/:code/:screen?(projector)", layout = MainLayout.class)
@StyleSheet(Parts.STYLES)
final class LecturerView extends Div
    implements FollowsLecture, BeforeEnterObserver, HasDynamicTitle {
  private final transient ClassVisitor visitor;
  private final transient Workshop workshop;
  private boolean projected;

  LecturerView(ClassVisitor visitor, Workshop workshop) {
    this.visitor = visitor;
    this.workshop = workshop;
  }

  /** Shown alike for a class that is gone and one that is someone else's. */
  static Component shut() {
    return Parts.box(
        "page stack class-page",
        new PageHeader(
            "This browser does not run this class",
            "If the class is yours, open its secret link here. It may also have been deleted, or have expired."),
        Parts.box(
            "toolbar class-links",
            new Anchor(TeachView.PATH, "Your classes"),
            new Anchor("c", "Join a class as a student")));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String code = event.getRouteParameters().get("code").orElse("");
    projected = event.getRouteParameters().get("screen").isPresent();
    removeAll();
    Refusals outage = new Refusals();
    if (!outage.attempt(() -> add(visitor.teach(code).map(this::screen).orElseGet(() -> shut())))) {
      add(Parts.box("page stack", new PageHeader("Your class", "Reload to try again."), outage));
    }
  }

  @Override
  public String getPageTitle() {
    return (projected ? "Projector" : "Teach") + MainLayout.TITLE_SUFFIX;
  }

  private Component screen(Lecturer lecturer) {
    return projected ? new Projector(lecturer) : new Console(lecturer, visitor.limits(), workshop);
  }
}
