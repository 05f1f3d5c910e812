package org.taxlab.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.taxlab.library.Transfers;
import org.taxlab.ui.shell.EmptyState;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** Where a carried library arrives. Opening it changes nothing; only its button does. */
@Route(value = CarryView.PATH + "/:secret?", layout = MainLayout.class)
@PageTitle("Carry a library" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/library.css")
final class CarryView extends Div implements BeforeEnterObserver {

  static final String PATH = "carry";

  private static final int NAMES_LISTED = 10;

  private final VisitorLibrary visitor;
  private final Transfers transfers;

  CarryView(VisitorLibrary visitor, Transfers transfers) {
    this.visitor = visitor;
    this.transfers = transfers;
    addClassNames("page", "stack");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String secret = event.getRouteParameters().get("secret").orElse("");
    Attempt.run(
        () ->
            show(
                transfers
                    .inspect(secret, visitor.owner())
                    .map(parcel -> parcel.own() ? ownLink() : question(secret, parcel))
                    .orElseGet(CarryView::deadLink)),
        reason -> show(new EmptyState("This link cannot be opened just now", reason, toLibrary())));
  }

  private Component question(String secret, Transfers.Parcel parcel) {
    int items = parcel.items().size();
    UnorderedList names = new UnorderedList();
    parcel.items().stream()
        .limit(NAMES_LISTED)
        .forEach(item -> names.add(new ListItem(item.name())));
    if (items > NAMES_LISTED) {
      names.add(new ListItem("and " + (items - NAMES_LISTED) + " more"));
    }
    if (parcel.links() > 0) {
      names.add(
          new ListItem(
              count(parcel.links(), "share link")
                  + ", which this browser can then correct or withdraw"));
    }
    Alert alert = new Alert();
    Button accept = new Button("Add to my library", click -> alert.attempt(() -> accept(secret)));
    accept.setId("carry-accept");
    accept.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    Div actions = new Div(accept, new Anchor("library", "No, leave my library as it is"));
    actions.addClassName("toolbar");
    Div card =
        new Div(
            new H2(
                items == 0
                    ? "Add this to your library?"
                    : "Add " + count(items, "saved item") + " to your library?"),
            names,
            new Paragraph(
                "Nothing in this browser is replaced, and the other browser gets no access to it. If you did not expect this link, leave it."),
            actions,
            alert);
    card.addClassNames("card", "carry-question");
    return card;
  }

  private void accept(String secret) {
    Transfers.Received received = transfers.accept(secret, visitor.owner());
    Toast.show(
        (received.items() == 0
                ? "No saved item was new"
                : "Added " + count(received.items(), "saved item"))
            + (received.links() == 0
                ? "."
                : ". Took over " + count(received.links(), "share link") + "."));
    UI.getCurrent().navigate(LibraryView.class);
  }

  private static Component ownLink() {
    return new EmptyState(
        "This browser made the link", "Open it in the other browser. It still works.", toLibrary());
  }

  private static Component deadLink() {
    return new EmptyState(
        "This link does not work",
        "Such a link works once, within %d hours, unless it is cancelled. Make a new one in the Library of the browser that has your work."
            .formatted(Transfers.LIFETIME.toHours()),
        toLibrary());
  }

  private static Anchor toLibrary() {
    return new Anchor("library", "Go to the library");
  }

  private static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  private void show(Component state) {
    removeAll();
    add(new PageHeader("Carry a library", "Saved work on its way from another browser."), state);
  }
}
