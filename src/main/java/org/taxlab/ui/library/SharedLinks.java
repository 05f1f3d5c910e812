package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.taxlab.library.ShareLinks.Link;

/** The visitor's share links. It takes no room until there is one. */
final class SharedLinks extends Div {

  private static final int PAGE = 6;

  private final VisitorLibrary visitor;
  private final H2 heading = new H2("Your share links");
  private final Div body = new Div();
  private int shown = PAGE;

  SharedLinks(VisitorLibrary visitor) {
    this.visitor = visitor;
    setId("shared-links");
    heading.getElement().setAttribute("tabindex", "-1");
    add(heading, body);
  }

  void refresh() {
    body.removeAll();
    // The list of saved items says so if the database is down.
    Attempt.run(
        () -> show(visitor.links().of(visitor.owner(), shown + 1)), reason -> setVisible(false));
  }

  private void show(List<Link> links) {
    setVisible(!links.isEmpty());
    UnorderedList cards = new UnorderedList();
    cards.addClassName("library-cards");
    links.stream()
        .limit(shown)
        .map(link -> card(link, againstNamesake(link, links)))
        .forEach(cards::add);
    body.add(cards);
    if (links.size() > shown) {
      Button more = new Button("Show more links", click -> showMore());
      more.setId("links-more");
      body.add(more);
    }
  }

  /** How the link differs from the oldest listed one of its name. */
  private static String againstNamesake(Link link, List<Link> links) {
    Link oldest =
        links.stream()
            .filter(other -> other.document().name().equals(link.document().name()))
            .reduce(link, (newer, older) -> older);
    String contrast = Contrast.between(oldest.document(), link.document());
    return contrast.isEmpty()
        ? ""
        : "Against %s: %s.".formatted(ItemCard.shortAddress(oldest), contrast);
  }

  private ItemCard card(Link link, String note) {
    return ItemCard.of(link, note)
        .withAction("Show link", () -> new ShareDialog(visitor, link).open())
        .withAction(
            "Edit a copy", () -> Attempt.run(() -> Opener.open(link.document(), null), Toast::show))
        .withAction(
            "Correct",
            () -> new CorrectDialog(visitor, link, () -> changed("The link is corrected.")).open())
        .withAction("Withdraw", () -> new WithdrawDialog(link).open());
  }

  private void showMore() {
    shown *= 3;
    refreshAndFocus();
  }

  private void changed(String news) {
    Toast.show(news);
    refreshAndFocus();
  }

  /** The button that had the keyboard is gone. */
  private void refreshAndFocus() {
    refresh();
    heading.getElement().executeJs("setTimeout(() => this.focus())");
  }

  private final class WithdrawDialog extends LibraryDialog {

    WithdrawDialog(Link link) {
      super("Withdraw this link?", "Keep it");
      addToBody(
          new Paragraph(
              "The link to “%s” (%s), its QR code and its embeds stop working for everyone, and say that you withdrew it. This cannot be undone. Copies that people have saved stay theirs."
                  .formatted(link.document().name(), ItemCard.ageAndAddress(link))));
      addAction(
              "Withdraw",
              "link-withdraw",
              () -> {
                visitor.links().withdraw(visitor.owner(), link.id());
                close();
                changed("The link is withdrawn.");
              })
          .addThemeVariants(ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_ERROR);
    }
  }
}
