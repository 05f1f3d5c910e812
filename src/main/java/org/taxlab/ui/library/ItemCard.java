package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.ShareLinks;

/** One document in a list. Its first action is the prominent one. */
final class ItemCard extends ListItem {

  private static final int LONGEST_DESCRIPTION = 900;

  private final String name;
  private final Div actions = new Div();

  private ItemCard(String name, String facts, String description) {
    this.name = name;
    addClassName("card");
    Paragraph factLine = new Paragraph(facts);
    factLine.addClassName("muted");
    add(new H3(name), factLine);
    if (!description.isBlank()) {
      add(new Paragraph(StringUtils.abbreviate(description, "…", LONGEST_DESCRIPTION)));
    }
    actions.addClassName("library-actions");
    add(actions);
  }

  static ItemCard of(Document builtIn) {
    return new ItemCard(
        builtIn.name(), facts(builtIn.kind(), builtIn.outline()), builtIn.description());
  }

  static ItemCard of(Entry entry) {
    String facts =
        facts(entry.kind(), entry.outline()) + " · saved " + Ago.since(entry.updatedAt());
    return new ItemCard(entry.name(), facts, entry.description());
  }

  static ItemCard of(ShareLinks.Link link, String note) {
    Document shared = link.document();
    return new ItemCard(
        StringUtils.defaultIfBlank(shared.name(), "Untitled"),
        facts(shared.kind(), shared.outline()) + " · " + ageAndAddress(link),
        note);
  }

  static String ageAndAddress(ShareLinks.Link link) {
    return "%s %s · %s"
        .formatted(
            link.sharedAt().equals(link.correctedAt()) ? "corrected" : "shared",
            Ago.since(link.sharedAt()),
            shortAddress(link));
  }

  static String shortAddress(ShareLinks.Link link) {
    return "…/%s/%s…".formatted(SharedView.PATH, link.id().substring(0, 6));
  }

  static ItemCard deleted(Entry entry) {
    ItemCard card = new ItemCard(entry.name(), "Deleted. You can undo this until you leave.", "");
    card.addClassName("library-deleted");
    return card;
  }

  ItemCard withAction(String label, Runnable action) {
    Button button = new Button(label, click -> action.run());
    button.setAriaLabel(label + ": " + name);
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    if (actions.getComponentCount() > 0) {
      button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    }
    actions.add(button);
    return this;
  }

  void focusFirstAction() {
    ((Button) actions.getComponentAt(0)).focus();
  }

  private static String facts(Document.Kind kind, String outline) {
    return StringUtils.capitalize(kind.name().toLowerCase(Locale.ROOT)) + ": " + outline;
  }
}
