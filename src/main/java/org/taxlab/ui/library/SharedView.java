package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Locale;
import org.taxlab.library.ShareLinks;
import org.taxlab.library.ShareLinks.Snapshot;
import org.taxlab.simulation.Simulation;
import org.taxlab.ui.shell.EmptyState;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** Opens a share link in the screen for its kind. It is seen only when that is not possible. */
@Route(value = SharedView.PATH + "/:id?", layout = MainLayout.class)
@PageTitle("Shared link" + MainLayout.TITLE_SUFFIX)
final class SharedView extends Div implements BeforeEnterObserver {

  static final String PATH = "s";

  private final ShareLinks links;

  SharedView(ShareLinks links) {
    this.links = links;
    addClassNames("page", "stack");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String id = event.getRouteParameters().get("id").orElse("");
    Attempt.run(
        () ->
            links
                .find(id)
                .ifPresentOrElse(
                    snapshot -> Opener.forward(event, snapshot.document(), notice(snapshot)),
                    this::showDeadLink),
        this::showFailure);
  }

  private static String notice(Snapshot snapshot) {
    String opened =
        "This is a shared %s. Your changes do not affect the link; press Save to keep a copy."
            .formatted(snapshot.document().kind().name().toLowerCase(Locale.ROOT));
    return snapshot.isFromThisEngine()
        ? opened
        : opened
            + " It was shared with engine version %s and runs here on %s, so its numbers may differ from those its author saw."
                .formatted(snapshot.engineVersion(), Simulation.ENGINE_VERSION);
  }

  private void showDeadLink() {
    show(
        new EmptyState(
            "This link leads nowhere",
            "It may have been cut short when it was copied, or made on another server. Ask its sender for it again.",
            new Anchor("./", "Go to the workbench")));
  }

  private void showFailure(String reason) {
    Button retry = new Button("Try again", click -> getUI().ifPresent(ui -> ui.getPage().reload()));
    show(new EmptyState("This link cannot be opened just now", reason, retry));
  }

  private void show(EmptyState state) {
    removeAll();
    add(
        new PageHeader("Shared link", "A snapshot of someone’s scenario, comparison or question."),
        state);
  }
}
