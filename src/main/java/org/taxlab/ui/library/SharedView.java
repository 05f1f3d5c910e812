package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Locale;
import org.taxlab.library.Document;
import org.taxlab.library.ShareLinks;
import org.taxlab.library.ShareLinks.Link;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.Scenario;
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
    List<String> moves = event.getLocation().getQueryParameters().getParameters(Slider.SET);
    Attempt.run(
        () ->
            links
                .link(id)
                .ifPresentOrElse(link -> open(event, link, moves), () -> showDeadLink(id)),
        this::showFailure);
  }

  /** An embed hands on where its sliders stand. */
  private static void open(BeforeEnterEvent event, Link link, List<String> moves) {
    Document document = link.document();
    String notice =
        "This is a shared %s. Your changes do not affect the link; press Save to keep a copy. %s"
            .formatted(document.kind().name().toLowerCase(Locale.ROOT), link.proviso())
            .strip();
    if (!moves.isEmpty() && Opener.forScreen(document) instanceof Document.OfScenario shared) {
      Scenario moved = Slider.move(shared.scenario(), Slider.of(shared.scenario()), moves);
      document = Document.of(moved);
      List<String> changes =
          Differences.between(shared.scenario(), moved).stream().map(Difference::phrase).toList();
      if (!changes.isEmpty()) {
        notice +=
            " It is not as its author shared it, but has the sliders’ values: %s."
                .formatted(String.join("; ", changes));
      }
    }
    Opener.forward(event, document, notice);
  }

  private void showDeadLink(String id) {
    Absence absence = Absence.of(links, id);
    show(new EmptyState(absence.title(), absence.text(), new Anchor("./", "Go to the workbench")));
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
